#include "plan/cut_gauge.h"

#include "common/text_label.h"
#include "planning/cut_load.h"
#include "units/rounding.h"

#include <QBoxLayout>
#include <QProgressBar>

namespace swarf {

CutGauge::CutGauge()
    : m_setting(headingLabel({})->wrapping()), m_load((new TextLabel)->wrapping()), m_bar(new QProgressBar),
      m_life((new TextLabel({}, Tone::Muted))->wrapping())
{
    setPaperBackground(*this);
    m_setting->setObjectName("setting");
    m_load->setObjectName("load");
    m_bar->setAccessibleName(tr("Load of the machine"));
    m_bar->setTextVisible(false);
    m_bar->setFixedHeight(fontMetrics().height() / 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(12, 8, 12, 8);
    layout->setSpacing(3);
    for (QWidget* part : std::initializer_list<QWidget*>{m_setting, m_load, m_bar, m_life})
        layout->addWidget(part);
}

void CutGauge::showCut(const StepResult& step, const Machine* machine, const Presenter& presenter)
{
    const auto shown = [](const auto& value) { return value ? textOf(*value) : Text(); };
    const bool byRate = !step.feed || (machine != nullptr && machine->kind == MachineKind::Mill);
    const Text setting = Text::list(
        {shown(step.spindleSpeed), byRate ? shown(step.feedRate) : shown(step.feed), textOf(step.machiningTime)},
        " · ");
    m_setting->setWords(step.result ? notation("→ %1", setting) : msg("Not computed yet"), presenter);
    m_setting->setTone(step.result ? Tone::Normal : Tone::Muted);
    m_life->setVisible(step.toolLife.has_value());
    // So far below its usual speed Taylor's law no longer means anything.
    constexpr Time longestCredibleLife = 1000_min;
    const Time life = step.toolLife.value_or(0_min);
    m_life->setWords(life > longestCredibleLife ? msg("An edge lasts over %1", longestCredibleLife)
                                                : msg("An edge lasts %1", life),
                     presenter);
    showLoad(step, machine, presenter);
}

void CutGauge::showLoad(const StepResult& step, const Machine* machine, const Presenter& presenter)
{
    const Ratio share = step.load && machine != nullptr ? shareOfMachine(*step.load, *machine) : 0;
    m_load->setVisible(step.load.has_value());
    m_bar->setVisible(share > 0);
    if (!step.load)
        return;
    Text words = msg("Motor %1", step.load->motorPower);
    if (share > 0 && machine->maxTorque && nearlyEqual(share, step.load->torque / *machine->maxTorque))
        words =
            msg("Torque %1 of %2: %3", step.load->torque, *machine->maxTorque, percent(std::round(100 * share) / 100));
    else if (share > 0)
        words = msg("Motor %1 of %2: %3", step.load->motorPower, *machine->motorPower,
                    percent(std::round(100 * share) / 100));
    m_load->setWords(words, presenter);

    Tone tone = exceeds(share, comfortableLoad) ? Tone::Warning : Tone::Good;
    if (exceeds(share, 1))
        tone = Tone::Fault;
    m_load->setTone(tone == Tone::Good ? Tone::Normal : tone);
    QPalette colours = m_bar->palette();
    colours.setColor(QPalette::Highlight, toneColour(tone, *this));
    m_bar->setPalette(colours);
    m_bar->setValue(roundNearest(100 * std::min(share, 1.0)));
}

} // namespace swarf
