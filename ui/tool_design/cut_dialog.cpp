#include "tool_design/cut_dialog.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/validation.h"
#include "common/input_form.h"
#include "common/text_label.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDialogButtonBox>
#include <QPushButton>

namespace swarf {
namespace {

/// Taken out of their calculator's sections and groups. Those without a default must be given.
std::vector<InputSpec> inputsNamed(const Calculator& calculator, const std::vector<std::string>& names)
{
    std::vector<InputSpec> inputs;
    for (const std::string& name : names) {
        InputSpec input = *calculator.input(name);
        input.section = {};
        input.conditions.clear();
        input.alternatives.clear();
        input.groupRequired = false;
        input.advanced = false;
        input.required = input.defaultValue.isNull();
        inputs.push_back(std::move(input));
    }
    return inputs;
}

} // namespace

CutDialog::CutDialog(Step step, const std::vector<std::string>& toAsk, const std::string& toolName, UnitSystem units,
                     QWidget* parent)
    : QDialog(parent), m_step(std::move(step)), m_form(new InputForm(inputsNamed(calculatorNamed(m_step.calc), toAsk))),
      m_drawing(new QCheckBox(tr("Print the tool’s drawing on the operation sheet")))
{
    setWindowTitle(tr("Use the tool in a plan"));
    Record known;
    for (const std::string& name : toAsk) {
        if (m_step.inputs.has(name))
            known.set(name, m_step.inputs[name]);
        m_step.inputs.erase(name);
    }
    m_form->setUnits(units);
    m_form->setValues(known);
    m_drawing->setObjectName("with_drawing");

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    QPushButton* next = buttons->addButton(tr("Next"), QDialogButtonBox::AcceptRole);
    next->setObjectName("next");
    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &InputForm::edited, m_form, &InputForm::clearFault);

    auto* layout = new QVBoxLayout(this);
    layout->setSpacing(10);
    layout->addWidget(
        (new TextLabel(tr("Which cut will “%1” make?").arg(QString::fromStdString(toolName))))->wrapping());
    layout->addWidget(m_form);
    layout->addWidget(m_drawing);
    layout->addStretch();
    layout->addWidget(buttons);
    next->setDefault(true);
    setMinimumWidth(28 * fontMetrics().height());
}

Step CutDialog::step() const
{
    Step step = m_step;
    step.inputs.merge(m_form->values());
    return step;
}

bool CutDialog::wantsDrawing() const
{
    return m_drawing->isChecked();
}

void CutDialog::accept()
{
    try {
        Working unrecorded = Working::silent();
        std::ignore = validated(m_form->inputs(), m_form->values(), unrecorded);
        QDialog::accept();
    } catch (const Refusal& refusal) {
        m_form->setFault(refusal.input(), refusal.message());
        m_form->focusInput(refusal.input());
    }
}

} // namespace swarf
