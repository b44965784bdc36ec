#include "common/record_picker.h"

#include "base/strings.h"
#include "common/text_label.h"
#include "library/library.h"
#include "report/wording.h"

#include <QKeyEvent>

#include <algorithm>

namespace swarf {
namespace {

QString string(const std::string& text)
{
    return QString::fromStdString(text);
}

bool isAmong(const std::vector<std::string>& kinds, const std::string& kind)
{
    return kinds.empty() || std::ranges::count(kinds, kind) > 0;
}

} // namespace

RecordPicker::RecordPicker(const QString& name, std::function<std::vector<SearchEntry>()> entries, QWidget* parent)
    : QComboBox(parent), m_entries(std::move(entries))
{
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    addItem({});
}

void RecordPicker::setCurrent(const QString& id, const QString& title)
{
    setItemText(0, title);
    setItemData(0, id);
    setToolTip(plainToolTip(title));
}

void RecordPicker::showPopup()
{
    open({});
}

void RecordPicker::keyPressEvent(QKeyEvent* event)
{
    const bool shortcut = event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (!shortcut && !event->text().isEmpty() && event->text().front().isLetterOrNumber())
        open(event->text());
    else if (event->key() == Qt::Key_Down)
        open({});
    else
        QComboBox::keyPressEvent(event);
}

void RecordPicker::open(const QString& query)
{
    auto* popup = new SearchPopup(m_entries(), tr("Type any of its names"), this);
    connect(popup, &SearchPopup::chosen, this, &RecordPicker::picked);
    const int line = fontMetrics().height();
    popup->showAt(mapToGlobal(rect().bottomLeft()), {std::max(width(), 32 * line), 28 * line}, currentData().toString(),
                  query);
}

std::vector<SearchEntry> materialEntries(const Library& library)
{
    std::vector<SearchEntry> entries;
    for (const Material& material : library.materials) {
        entries.push_back({string(material.id), string(material.fullName()), string(joined(material.aliases, " · ")),
                           string(material.id + " " + material.cuttingGroup)});
    }
    return entries;
}

std::vector<SearchEntry> toolEntries(const Library& library, const std::vector<std::string>& kinds)
{
    std::vector<SearchEntry> entries;
    for (const Tool& tool : library.tools) {
        if (isAmong(kinds, tool.kind))
            entries.push_back({string(tool.id), string(tool.name),
                               string(replaced(tool.kind + " · " + tool.toolMaterial, "_", " ")), string(tool.id)});
    }
    return entries;
}

std::vector<SearchEntry> machineEntries(const Library& library, UnitSystem units, const std::vector<std::string>& kinds)
{
    const Choices allKinds = machineKinds();
    std::vector<SearchEntry> entries;
    for (const Machine& machine : library.machines) {
        const Choice& kind = allKinds.at(static_cast<std::size_t>(machine.kind));
        if (!isAmong(kinds, kind.name))
            continue;
        const Text facts = Text::list({kind.label, machine.motorPower ? textOf(*machine.motorPower) : Text(),
                                       machine.fastest() ? msg("up to %1", *machine.fastest()) : Text(),
                                       machine.gears.empty() ? Text() : msg("%1 change gears", machine.gears.size())},
                                      " · ");
        entries.push_back(
            {string(machine.id), string(machine.name), plainString(facts, presenterFor(units)), string(machine.id)});
    }
    return entries;
}

std::vector<SearchEntry> headEntries(const Library& library)
{
    std::vector<SearchEntry> entries;
    for (const DividingHead& head : library.dividingHeads) {
        const Text facts =
            Text::list({notation("%1 : 1", head.headRatio), msg("%1 hole circles", head.holeCircles.size()),
                        head.gears.empty() ? msg("no change gears") : msg("%1 change gears", head.gears.size())},
                       " · ");
        entries.push_back({string(head.id), string(head.name), plainString(facts, presenterFor({})), string(head.id)});
    }
    return entries;
}

} // namespace swarf
