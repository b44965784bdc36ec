#pragma once

#include "common/value_grid.h"
#include "job/job_page.h"
#include "ui/support/driving.h"

#include <QTest>

namespace swarf::test {

/// An entry of the value grid that has this object name, marked.
inline std::string valueIn(const QWidget& root, const QString& grid, const std::string& name)
{
    const ValueGrid::Entry* entry = findField(find<ValueGrid>(root, grid).entries(), name);
    return entry != nullptr ? entry->value : "(not shown)";
}

/// Opens the page's presentation at 1920 × 1080.
inline QWidget& present(JobPage& page)
{
    click(page, "present");
    QWidget& presentation = find(page, "presentation");
    presentation.showNormal();
    presentation.resize(1920, 1080);
    presentation.activateWindow();
    EXPECT_TRUE(QTest::qWaitForWindowActive(&presentation));
    return presentation;
}

} // namespace swarf::test
