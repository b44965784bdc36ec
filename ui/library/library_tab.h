#pragma once

#include "library/record_changes.h"

#include <QCoreApplication>
#include <QWidget>

#include <map>

class QBoxLayout;
class QCheckBox;
class QComboBox;
class QLineEdit;
class QTabBar;
class QTableView;

namespace swarf {

class RecordDetails;
class RecordTableModel;
class Shell;
class TextLabel;
struct LibraryTable;

/// The shop's materials, cutting data, tools, machines and times: a list to search, and the selected record beside it.
class LibraryTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(LibraryTab)

public:
    explicit LibraryTab(Shell& shell);

    [[nodiscard]] Shell& shell() const { return m_shell; }
    /// The one that is shown.
    [[nodiscard]] const LibraryTable& table() const;
    /// Those that pass the search and the filters, in the order shown.
    [[nodiscard]] std::vector<Record> listedRecords() const;
    /// Clears the search and the filters if they hide it. With an empty `id`, shows the whole table.
    void showRecord(std::string_view table, const std::string& id);
    /// At the right of the row of tables.
    void addTool(QWidget* tool);

protected:
    void showEvent(QShowEvent* event) override;

private:
    QBoxLayout* makeFilters();
    QBoxLayout* makeButtons();
    void setUpList();
    QAction* addRecordAction(QBoxLayout& row, const char* name, const QString& text, void (LibraryTab::*action)());
    void showTable();
    void fillGroups();
    /// By value: filtering changes the selection.
    void filter(std::string keptId);
    void select(const std::string& id);
    void showSelected();
    void takeChanges(const RecordChanges& changes);
    [[nodiscard]] const Record* selected() const;

    void addRecord();
    void editRecord();
    void openEditor(const Record& record);
    void duplicateRecord();
    void removeRecords();
    void resetRecord();
    void restoreStarterRecords();
    void showPlans();

    Shell& m_shell;
    std::map<std::string, RecordTableModel*> m_models;
    RecordTableModel* m_model = nullptr;
    std::string m_selectedId;
    QTabBar* m_tables;
    QBoxLayout* m_tools;
    QLineEdit* m_search;
    QComboBox* m_group;
    QCheckBox* m_shopOnly;
    QTableView* m_list;
    TextLabel* m_count;
    RecordDetails* m_details;
    QAction* m_add = nullptr;
    QAction* m_edit = nullptr;
    QAction* m_duplicate = nullptr;
    QAction* m_remove = nullptr;
    QAction* m_reset = nullptr;
    QAction* m_restore = nullptr;
    QAction* m_plans = nullptr;
};

} // namespace swarf
