#pragma once

#include "planning/plan.h"

#include <QCoreApplication>
#include <QDialog>

class QCheckBox;

namespace swarf {

class InputForm;

/// Asks for what a tool's design does not tell of the cut that it will make in a plan.
class CutDialog final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CutDialog)

public:
    CutDialog(Step step, const std::vector<std::string>& toAsk, const std::string& toolName, UnitSystem units,
              QWidget* parent);

    [[nodiscard]] Step step() const;
    /// Whether the design goes along as a set-up, which prints on the operation sheet.
    [[nodiscard]] bool wantsDrawing() const;

    void accept() override;

private:
    Step m_step;
    InputForm* m_form;
    QCheckBox* m_drawing;
};

} // namespace swarf
