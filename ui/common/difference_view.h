#pragma once

#include "base/presenter.h"

#include <QCoreApplication>
#include <QTreeWidget>

namespace swarf {

struct PlanDifference;

/// What differs between two versions of a plan, under the places where it does.
class DifferenceView final : public QTreeWidget {
    Q_DECLARE_TR_FUNCTIONS(DifferenceView)

public:
    DifferenceView();

    void setSides(const QString& before, const QString& after);
    void display(const std::vector<PlanDifference>& differences, const Presenter& presenter);
};

/// Rows grow so that no text is cut short.
void wrapCells(QTreeWidget& tree);

/// A flat list with these columns, of which the `wide` one takes the spare room.
[[nodiscard]] QTreeWidget* columnList(const char* name, const QString& accessibleName, const QStringList& columns,
                                      int wide);

} // namespace swarf
