#include "job/job_picks.h"

#include "catalog/records.h"
#include "common/dialogs.h"
#include "common/input_form.h"
#include "common/record_editor.h"
#include "common/record_picker.h"
#include "common/shell.h"
#include "job/job_session.h"
#include "library/equipment_map.h"
#include "library/material_map.h"
#include "model/workspace.h"

#include <QBoxLayout>
#include <QPushButton>

#include <algorithm>

namespace swarf {
namespace {

using Kind = JobPicks::Kind;

const QString newRecordId = QStringLiteral("\nnew");

std::size_t indexOf(Kind kind)
{
    return static_cast<std::size_t>(kind);
}

/// Of the picker, and of the setting that lists the ids picked, the last first: a lathe and a mill can both be picked.
QString nameOf(Kind kind)
{
    constexpr const char* names[] = {"pick.machine", "pick.head", "pick.material", "pick.tool"};
    return QLatin1String(names[indexOf(kind)]);
}

QStringList pickedIds(Store& store, Kind kind)
{
    return store.setting(nameOf(kind)).split(u'\n', Qt::SkipEmptyParts);
}

template <class T>
std::optional<T> recordOf(const std::vector<T>& records, const QString& id)
{
    const T* found = id.isEmpty() ? nullptr : findById(records, id.toStdString());
    return found != nullptr ? std::optional(*found) : std::nullopt;
}

/// A picker goes above the first input that it settles, else under its usual heading.
Text sectionOf(Kind kind, const Calculator& calculator)
{
    const Text usual[] = {msg("Machine"), msg("Dividing head"), msg("Work"), msg("Tool")};
    const std::vector<const char*> settled[] = {
        {"lead_screw_pitch"},
        {"hole_circles", "head_ratio"},
        {"material", "hardness", "tensile_strength", "unit_cutting_force", "force_constant", "specific_heat",
         "shear_stress", "specific_cutting_force", "brittle", "taylor_exponent", "cutting_group", "through"},
        {"teeth", "mode", "broach_length", "wheel_diameter"}};
    for (const char* name : settled[indexOf(kind)]) {
        if (const InputSpec* input = calculator.input(name);
            input != nullptr && !input->advanced && !input->section.empty())
            return input->section;
    }
    return usual[indexOf(kind)];
}

} // namespace

JobPicks::JobPicks(Shell& shell, JobSession& session) : QObject(&session), m_shell(shell), m_session(session)
{
    const auto follow = [this] {
        readPicks();
        m_session.recalculate();
    };
    connect(&shell, &Shell::picksChanged, this, follow);
    connect(&shell.workspace(), &Workspace::libraryChanged, this, follow);
    connect(&session, &JobSession::variantChanged, this, &JobPicks::readPicks);
    readPicks();
    session.addAdviser([this](const Calculator& calculator, const Record& given) {
        return suggestionsFor(calculator, m_setting, m_shell.workspace().library(), given, m_session.typedValues());
    });
    session.addReviewer([this](const Record& inputs, Result& result) {
        if (const auto step = tryOnMachine(m_session.calculator(), m_setting, m_shell.workspace().library(), inputs))
            adoptStepResult(result, *step);
    });
}

void JobPicks::pick(Kind kind, const std::string& id)
{
    Store& store = m_shell.workspace().store();
    QStringList ids = pickedIds(store, kind);
    for (const SearchEntry& rival : entries(kind))
        ids.removeAll(rival.id);
    ids.prepend(QString::fromStdString(id));
    if (!attempt(m_pickers[indexOf(kind)], [&] { store.setSetting(nameOf(kind), ids.join(u'\n')); }))
        return;
    const SuggestedValues before = m_session.suggestions();
    m_aside[indexOf(kind)] = false;
    emit m_shell.picksChanged();

    Record outdated;
    for (const SuggestedValue& now : m_session.suggestions()) {
        const SuggestedValue* former = findField(before, now.name);
        if (former != nullptr && former->value == now.value)
            continue;
        const InputSpec& input = *m_session.calculator().input(now.name);
        for (const std::string& name : input.alternatives.empty() ? std::vector{now.name} : input.alternatives) {
            if (m_session.typedValues().has(name))
                outdated.set(name, {});
        }
    }
    m_session.setInputs(outdated);
}

void JobPicks::setAside(bool aside)
{
    m_aside.fill(aside);
    readPicks();
    m_session.recalculate();
}

std::vector<FormExtra> JobPicks::makePickers()
{
    std::vector<FormExtra> extras;
    for (const Kind kind : kinds) {
        if (offers(kind))
            extras.push_back({sectionOf(kind, m_session.calculator()), makeRow(kind)});
    }
    readPicks();
    return extras;
}

void JobPicks::setPickersEnabled(bool enabled)
{
    m_enabled = enabled;
    readPicks();
}

bool JobPicks::offers(Kind kind) const
{
    const JobSpec& job = m_session.job();
    const Calculator& calculator = m_session.calculator();
    switch (kind) {
    case Kind::Machine:
        return !job.machines.empty();
    case Kind::Head:
        return usesDividingHead(calculator);
    case Kind::Material:
        return job.picksMaterial && (usesMaterial(calculator, m_session.variant().example) || isKindOfStep(calculator));
    default:
        return !job.tools.empty();
    }
}

std::vector<SearchEntry> JobPicks::entries(Kind kind) const
{
    const Library& library = m_shell.workspace().library();
    switch (kind) {
    case Kind::Machine:
        return machineEntries(library, m_shell.units(), m_session.job().machines);
    case Kind::Head:
        return headEntries(library);
    case Kind::Material:
        return materialEntries(library);
    default:
        return toolEntries(library, m_session.job().tools);
    }
}

SearchEntry JobPicks::currentEntry(Kind kind) const
{
    const bool counts = offers(kind) && !m_aside[indexOf(kind)];
    const QStringList ids = counts ? pickedIds(m_shell.workspace().store(), kind) : QStringList();
    const std::vector<SearchEntry> usable = ids.isEmpty() ? std::vector<SearchEntry>() : entries(kind);
    for (const QString& id : ids) {
        if (const auto entry = std::ranges::find(usable, id, &SearchEntry::id); entry != usable.end())
            return *entry;
    }
    const QString prompts[] = {tr("Pick a machine…"), tr("Pick a dividing head…"), tr("Pick a material…"),
                               tr("Pick a tool…")};
    return {{}, m_enabled ? prompts[indexOf(kind)] : tr("As in the plan")};
}

QWidget* JobPicks::makeRow(Kind kind)
{
    const bool editable = kind == Kind::Machine || kind == Kind::Head;
    const QString names[] = {tr("Machine"), tr("Dividing head"), tr("Material"), tr("Tool")};
    auto* picker = new RecordPicker(names[indexOf(kind)], [this, kind, editable] {
        std::vector<SearchEntry> all = entries(kind);
        all.insert(all.begin(), {QString(), tr("None"), tr("Type the values yourself")});
        if (editable)
            all.push_back({newRecordId, tr("Add your own…"), tr("It is kept in the library"), tr("new")});
        return all;
    });
    picker->setObjectName(nameOf(kind));
    connect(picker, &RecordPicker::picked, this, [this, kind](const QString& id) {
        id == newRecordId ? editRecord(kind, true) : pick(kind, id.toStdString());
    });
    m_pickers[indexOf(kind)] = picker;

    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins({});
    layout->setSpacing(4);
    layout->addWidget(picker, 1);
    if (editable) {
        auto* edit = new QPushButton(tr("Edit…"));
        edit->setObjectName(nameOf(kind) + QStringLiteral(".edit"));
        edit->setToolTip(tr("Change it in the library, or enter your own"));
        edit->setFixedSize(edit->fontMetrics().horizontalAdvance(edit->text()) + 18, picker->sizeHint().height());
        connect(edit, &QPushButton::clicked, this, [this, kind] { editRecord(kind, false); });
        layout->addWidget(edit);
    }
    return row;
}

void JobPicks::editRecord(Kind kind, bool fresh)
{
    const bool machine = kind == Kind::Machine;
    Record record = machine ? Record{{"kind", m_session.job().machines.front()}} : Record();
    if (!fresh && machine && m_setting.machine)
        record = toRecord(*m_setting.machine);
    else if (!fresh && !machine && m_setting.head)
        record = toRecord(*m_setting.head);
    RecordEditor editor(m_shell.workspace(), machine ? "machines" : "dividing_heads", record, m_shell.units(),
                        m_pickers[indexOf(kind)]->window());
    if (editor.exec() == QDialog::Accepted)
        pick(kind, editor.savedId());
}

void JobPicks::readPicks()
{
    std::array<QString, kinds.size()> ids;
    for (const Kind kind : kinds) {
        const SearchEntry entry = currentEntry(kind);
        ids[indexOf(kind)] = entry.id;
        if (RecordPicker* picker = m_pickers[indexOf(kind)]) {
            picker->setCurrent(entry.id, entry.title);
            picker->parentWidget()->setEnabled(m_enabled);
        }
    }
    const Library& library = m_shell.workspace().library();
    m_setting = {recordOf(library.materials, ids[indexOf(Kind::Material)]),
                 recordOf(library.tools, ids[indexOf(Kind::Tool)]),
                 recordOf(library.machines, ids[indexOf(Kind::Machine)]),
                 recordOf(library.dividingHeads, ids[indexOf(Kind::Head)])};
}

} // namespace swarf
