#include "plan/record_form.h"

#include "base/refusal.h"
#include "catalog/records.h"
#include "common/text_label.h"
#include "library/provenance.h"

#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QScrollArea>

namespace swarf {
namespace {

std::vector<InputSpec> chosenFields(const std::vector<InputSpec>& fields, const std::vector<std::string>& shown)
{
    std::vector<InputSpec> chosen;
    chosen.reserve(shown.size());
    for (const std::string& name : shown)
        chosen.push_back(*findField(fields, name));
    return shown.empty() ? fields : chosen;
}

} // namespace

RecordForm::RecordForm(const std::vector<InputSpec>& fields, const std::vector<std::string>& shown, Commit commit)
    : InputForm(chosenFields(fields, shown))
{
    setNumbered(false);
    connect(this, &InputForm::edited, this,
            [this, commit = std::move(commit)](const std::string& name, const Value& value) {
                try {
                    m_refused = false;
                    clearFault();
                    commit(name, value);
                } catch (const Refusal& fault) {
                    m_refused = true;
                    setFault(field(fault.input()) != nullptr ? fault.input() : name, fault.message());
                }
            });
}

void RecordForm::showRecord(const Record& record, const SuggestedValues& suggestions, UnitSystem units)
{
    m_refused = m_refused && record == m_record;
    m_record = record;
    if (m_refused)
        setUnits(units);
    else
        display(record, suggestions, nullptr, units);
}

void editPlanCopy(QWidget* parent, const QString& title, const std::vector<InputSpec>& fields, const Record& record,
                  UnitSystem units, const std::function<void(const Record& record, const std::string& field)>& commit)
{
    QDialog dialog(parent);
    dialog.setWindowTitle(title);
    RecordForm* form = nullptr;
    std::string source = record["source"].text();
    form = new RecordForm(fields, {}, [&](const std::string& name, const Value&) {
        source = withSource(source, name, "typed in the plan");
        commit(withField(form->values(), {}, "source", source), name);
    });
    form->setHiddenInputs({"id", "source", "taylor_source"});
    form->showRecord(record, {}, units);
    form->setContentsMargins(0, 0, 8, 0);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::accept);
    auto* layout = new QVBoxLayout(&dialog);
    layout->addWidget((new TextLabel(QCoreApplication::translate(
                                         "PlanCopy", "This is the plan’s own copy. The library stays as it is."),
                                     Tone::Muted))
                          ->wrapping());
    layout->addWidget(scrolling(form), 1);
    layout->addWidget(buttons);
    dialog.resize(QSize(30, 38) * dialog.fontMetrics().height());
    dialog.exec();
}

} // namespace swarf
