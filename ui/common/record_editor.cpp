#include "common/record_editor.h"

#include "base/refusal.h"
#include "common/input_form.h"
#include "common/text_label.h"
#include "library/provenance.h"
#include "library/record_differences.h"
#include "library/value_origin.h"
#include "model/workspace.h"
#include "report/wording.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QPushButton>
#include <QScreen>
#include <QScrollArea>

namespace swarf {
namespace {

/// A value that the user has changed no longer comes from the record's source.
Record withOwnSources(Record record, const Record& original)
{
    std::string source = original.empty() ? ownSource : original["source"].text();
    for (const Field& field : record) {
        const bool isValue = field.name != "id" && field.name != "name" && field.name != "source";
        if (isValue && !original.empty() && field.value != original[field.name])
            source = withSource(source, field.name, ownSource);
    }
    if (!source.empty())
        record.set("source", source);
    return record;
}

std::vector<std::string> hiddenFields(const std::string& table)
{
    std::vector<std::string> hidden{"id", "source", "dividing_head"};
    // They belong to a work material, so only a plan's copy of a tool has them.
    if (table == "tools")
        hidden.insert(hidden.end(), {"taylor_exponent", "taylor_constant", "taylor_source"});
    return hidden;
}

} // namespace

RecordEditor::RecordEditor(Workspace& workspace, std::string table, const Record& record, UnitSystem units,
                           QWidget* parent)
    : QDialog(parent), m_workspace(workspace), m_table(std::move(table)), m_original(record),
      m_stored(findRecord(workspace.library(), m_table, record["id"].text())), m_units(units),
      m_linking(libraryTable(m_table).fields(), workspace.library(), presenterFor(units)),
      m_form(new InputForm(libraryTable(m_table).fields())), m_fault((new TextLabel({}, Tone::Fault))->banner())
{
    setWindowTitle(tr("Library: %1").arg(plainString(libraryTable(m_table).title, presenterFor(units))));
    m_form->setNumbered(false);
    m_form->setHiddenInputs(hiddenFields(m_table));
    m_form->setUnits(units);
    m_form->setValues(m_linking.inShopWords(record));
    m_linking.offerIn(*m_form);
    m_form->layout()->setContentsMargins(2, 2, 8, 2);
    m_fault->setObjectName("fault");
    m_fault->hide();

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Save)->setObjectName("save");
    if (record.has("id")) {
        QPushButton* copy = buttons->addButton(tr("Save as a new one"), QDialogButtonBox::ActionRole);
        copy->setObjectName("save_new");
        connect(copy, &QPushButton::clicked, this, [this] { save(true); });
    }
    connect(buttons, &QDialogButtonBox::accepted, this, [this] { save(!m_original.has("id")); });
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_form, &InputForm::edited, m_fault, &QWidget::hide);

    auto* layout = new QVBoxLayout(this);
    layout->addWidget(scrolling(m_form), 1);
    layout->addWidget(m_fault);
    layout->addWidget(buttons);
    resize(36 * fontMetrics().height(),
           std::min(m_form->sizeHint().height() + 110, screen()->availableSize().height() - 80));
}

void RecordEditor::save(bool asNew)
{
    try {
        Record record = editedRecord(asNew);
        // After a conflict the library has the other writer's version, of which only the edited fields are replaced.
        const std::optional<Record> present = findRecord(m_workspace.library(), m_table, record["id"].text());
        if (m_stored && present && *present != *m_stored)
            record = withOwnSources(withDifferences(*present, *m_stored, record), *present);
        m_workspace.saveRecord(m_table, record);
        m_savedId = record["id"].text();
        accept();
    } catch (const Refusal& refusal) {
        const bool marked = m_form->setFault(refusal.input(), refusal.message());
        m_form->focusInput(refusal.input());
        const Text again = refusal.input() == "conflict" ? msg("Save again to put your edits into it.") : Text();
        m_fault->setWords(Text::list({refusal.message(), again}, " "), presenterFor(m_units));
        m_fault->setHidden(marked);
    }
}

Record RecordEditor::editedRecord(bool asNew) const
{
    Record record = m_linking.asStored(m_form->effectiveValues());
    const std::string name = record["name"].text();
    if (name.empty())
        refuse("name", msg("Give it a name."));
    if (asNew && m_original.has("id") && name == m_original["name"].text())
        refuse("name", msg("Give the new one a name of its own."));
    if (asNew)
        record.set("id", m_workspace.freshId(m_table, name));
    return withOwnSources(record, m_original);
}

} // namespace swarf
