#pragma once

#include "catalog/goal_seek.h"

#include <QCoreApplication>
#include <QDialog>

class QComboBox;
class QPushButton;
class QVBoxLayout;

namespace swarf {

class QuantityField;
class TextLabel;

/// "Make this result so much by changing that input." Accepted, it gives the change to make.
class SolveDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SolveDialog)

public:
    /// `offered` are the inputs that may be varied; `output` is the one to start on, or empty.
    SolveDialog(const Calculator& calculator, Record given, const std::vector<std::string>& offered,
                const std::string& output, UnitSystem units, QWidget* parent);

    [[nodiscard]] const Record& change() const { return m_change; }

    void reject() override;

private:
    void showTargetField();
    void forgetOutcome();
    void solve();
    [[nodiscard]] GoalOutcome seekWithProgress(const Goal& goal);
    [[nodiscard]] bool affects(const InputSpec& input, const std::string& output) const;

    const Calculator& m_calculator;
    Record m_given;
    Result m_start;
    UnitSystem m_units;
    Record m_change;
    bool m_seeking = false;
    bool m_stopWanted = false;

    QComboBox* m_outputs;
    QVBoxLayout* m_targetPlace;
    QuantityField* m_target = nullptr;
    QComboBox* m_inputs;
    TextLabel* m_outcome;
    QPushButton* m_go;
};

} // namespace swarf
