#pragma once

#include "base/presenter.h"
#include "base/value.h"

#include <QCoreApplication>
#include <QWidget>

class QPushButton;
class QTreeWidget;
class QTreeWidgetItem;

namespace swarf {

class DrawingView;
class Shell;
class TextLabel;
struct InputSpec;
struct LibraryTable;

/// One record: its picture, and each value with its source and the starter value that it has replaced.
class RecordDetails final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(RecordDetails)

public:
    explicit RecordDetails(Shell& shell);

    /// Either record may be null.
    void display(const LibraryTable& table, const Record* record, const Record* starter);

private:
    void showPicture();
    void addValue(const InputSpec& field);
    void addProvenCuts();
    QTreeWidgetItem* addRow(const Text& label, const Text& value, const Text& source);
    void offerTakingBack();
    void takeBack();

    Shell& m_shell;
    const LibraryTable* m_table = nullptr;
    Record m_record;
    Record m_starter;
    TextLabel* m_title;
    TextLabel* m_state;
    DrawingView* m_picture;
    QTreeWidget* m_values;
    QPushButton* m_takeBack;
};

} // namespace swarf
