#pragma once

#include "catalog/calculator.h"

#include <QWidget>

class QVBoxLayout;

namespace swarf {

class Fold;
class RowsView;
class TextLabel;
class ValueGrid;

/// A result: the answer, warnings, outputs, checks, tables, notes and, folded, the working. Put it in `scrolling()`.
class ResultView : public QWidget {
    Q_OBJECT

public:
    explicit ResultView(QWidget* parent = nullptr);

    void setResult(const Result& result);
    /// Greys out what is shown, and puts `reason` in the answer's place.
    void setStale(const Text& reason);
    void clear();
    void setUnits(UnitSystem units);
    /// Whether a number's menu offers "Solve for…".
    void setSolvable(bool solvable) { m_solvable = solvable; }
    void setHiddenOutputs(std::vector<std::string> names);
    void setWorkingOpen(bool open);
    /// Goes between the main results and the others, and is greyed out with them.
    void addPanel(QWidget* panel);

    [[nodiscard]] bool isStale() const { return !m_staleReason.empty(); }
    /// It may be moved to another layout, as above a drawing.
    [[nodiscard]] TextLabel& answerLabel() const { return *m_answer; }
    /// An output as it is shown, with its unit; empty if it is not shown.
    [[nodiscard]] QString shownValue(const std::string& name) const;

signals:
    void solveRequested(const std::string& output);
    /// The user has clicked a check, whose advice is about this input.
    void inputRequested(const std::string& input);

private:
    void refresh();
    void showAnswer();
    void showOutputs();
    void showChecks();
    void showTables();
    void showWorking();
    void offerMenu(const std::string& name, QPoint onScreen);
    [[nodiscard]] bool isShown(const OutputSpec& output) const;

    Result m_result;
    Text m_staleReason;
    std::vector<std::string> m_hidden;
    UnitSystem m_units = UnitSystem::Metric;
    bool m_solvable = false;

    TextLabel* m_answer;
    QWidget* m_body;
    TextLabel* m_warnings;
    ValueGrid* m_headlines;
    ValueGrid* m_outputs;
    TextLabel* m_checksTitle;
    ValueGrid* m_checks;
    QVBoxLayout* m_tableLayout;
    std::vector<std::pair<TextLabel*, RowsView*>> m_tables;
    TextLabel* m_notes;
    TextLabel* m_working;
    Fold* m_workingFold;
};

} // namespace swarf
