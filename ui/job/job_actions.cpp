#include "job/job_actions.h"

#include "job/job_page.h"
#include "report/result_report.h"

#include <QApplication>
#include <QBoxLayout>
#include <QClipboard>
#include <QMenu>
#include <QPushButton>

namespace swarf {

JobActions::JobActions(JobPage& page, QBoxLayout& buttons) : QObject(&page), m_page(page)
{
    page.addButton(tr("Copy"), [this] { copy(); })->setObjectName("copy");

    page.moreMenu().addAction(tr("Back to the worked example"), &page.session(), &JobSession::resetToExample);
    auto* more = new QPushButton(tr("More"));
    more->setMenu(&page.moreMenu());
    auto* bar = static_cast<QBoxLayout*>(buttons.parent());
    bar->addStretch();
    bar->addWidget(more);
}

void JobActions::copy() const
{
    const std::string report = resultReport(*m_page.session().result(), m_page.shell().presenter());
    QApplication::clipboard()->setText(QString::fromStdString(report));
    m_page.shell().notify(tr("The result and its working are on the clipboard."));
}

} // namespace swarf
