#include "routing/setup_rules.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "catalog/records.h"
#include "library/equipment_map.h"

#include <algorithm>
#include <set>

namespace swarf {
namespace {

Record withEquipment(Record inputs, const SuggestedValues& equipment)
{
    for (const SuggestedValue& value : equipment) {
        if (!value.value.isNull() && !inputs.has(value.name))
            inputs.set(value.name, value.value);
    }
    return inputs;
}

/// Throws `Refusal` if the calculator finds no way.
Result tried(const Setup& setup)
{
    return calculatorNamed(setup.calc).run(setup.inputs, Working::silent());
}

class SetupMaker {
public:
    SetupMaker(const Draft& draft, const Machine& machine, std::vector<Setup>& setups)
        : m_draft(draft), m_machine(machine), m_setups(setups)
    {
    }

    void addFor(const DraftStep& step)
    {
        const Feature& feature = m_draft.shape.features.at(*step.feature);
        const bool byHand = !m_machine.cnc;
        if (step.process == "threading" && byHand)
            changeGears(feature);
        else if (feature.type == FeatureType::Cone && m_machine.kind == MachineKind::Lathe && byHand)
            taper(feature);
        else if (step.indexings > 0 && m_machine.kind == MachineKind::Mill &&
                 (byHand || feature.type != FeatureType::Holes))
            indexing(feature, step.indexings);
        if (feature.type == FeatureType::GearTeeth)
            gearCutter(feature);
    }

private:
    void add(Setup setup, const Text& text)
    {
        const auto isSame = [&](const Setup& other) {
            return other.calc == setup.calc && other.inputs == setup.inputs;
        };
        setup.text = m_draft.presenter.plain(text);
        if (std::ranges::none_of(m_setups, isSame))
            m_setups.push_back(std::move(setup));
    }

    /// A lathe whose record lists no gears is taken to have a gearbox.
    void changeGears(const Feature& thread)
    {
        if (m_machine.gears.empty() || !(m_machine.leadScrewPitch || m_machine.leadScrewThreadsPerInch))
            return;
        const Record own{{"pitch", thread.pitch->value()},
                         {"starts", thread.starts},
                         {"hand", thread.hand == Feature::Hand::Left ? "left" : "right"},
                         {"length", sizeValue(thread.length)}};
        const Setup setup{"lathe.change_gears",
                          withEquipment(own, machineInputs(calculatorNamed("lathe.change_gears"), m_machine))};
        // More than this and a nut of the usual height binds.
        constexpr Ratio greatestLeadError = 0.005;
        if (tried(setup).outputs["relative_error"].number() > greatestLeadError)
            refuse("gears", msg("Its change gears cannot cut a pitch of %1.", *thread.pitch));
        add(setup, msg("Change gears for %1", designationOf(thread)));
    }

    void taper(const Feature& cone)
    {
        const auto [small, large] = std::minmax(cone.diameter, cone.endDiameter);
        if (large - small < sameWithin)
            return;
        Setup setup{"lathe.taper",
                    {{"large_diameter", sizeValue(large)},
                     {"small_diameter", sizeValue(small)},
                     {"length", sizeValue(cone.length)},
                     {"work_length", sizeValue(m_draft.shape.length())},
                     {"surface", cone.isInternal() ? "internal" : "external"}}};
        // The work is in a chuck, so the tailstock cannot be set over; a form tool would have to be made.
        const List suitable = tried(setup).outputs["suitable_methods"].list();
        const bool slideReaches = std::ranges::count(suitable, Value("compound_rest")) > 0;
        setup.inputs.set("method", slideReaches || std::ranges::count(suitable, Value("attachment")) == 0
                                       ? "compound_rest"
                                       : "attachment");
        add(setup, msg("Set the %1", designationOf(cone)));
    }

    [[nodiscard]] Setup indexingOn(const DividingHead& head, const Feature& feature, int divisions) const
    {
        if (feature.type != FeatureType::GearTeeth || feature.helixAngle == 0_deg) {
            Record inputs =
                withEquipment({{"divisions", divisions}}, headInputs(calculatorNamed("indexing.divisions"), head));
            if (head.gears.empty())
                inputs.set("method", "plain");
            return {"indexing.divisions", inputs};
        }
        const Calculator& helical = calculatorNamed("indexing.helical");
        if (head.gears.empty())
            refuse("gears", msg("A helix needs a dividing head with change gears."));
        const Record own{{"module", feature.module.value()},
                         {"teeth", feature.teeth},
                         {"helix_angle", abs(feature.helixAngle).value()},
                         {"hand", feature.helixAngle < 0_deg ? "left" : "right"}};
        const Setup setup{"indexing.helical", withEquipment(withEquipment(own, headInputs(helical, head)),
                                                            machineInputs(helical, m_machine))};
        if (!tried(setup).outputs.has("whole_turns"))
            refuse("teeth", msg("%1 teeth need differential indexing, which a helix rules out.", feature.teeth));
        return setup;
    }

    /// The machine's own head first. Unless its record holds that whole, any head of the library can be put on its
    /// table.
    void indexing(const Feature& feature, int divisions)
    {
        std::vector<DividingHead> heads = m_draft.library.dividingHeads;
        std::ranges::stable_partition(heads,
                                      [&](const DividingHead& head) { return head.id == m_machine.dividingHead; });
        if (Record own = m_machine.extra["dividing_head"].record(); own.has("hole_circles")) {
            own.set("id", m_machine.id);
            own.set("name", own.has("name") ? own["name"] : Value(m_machine.name));
            heads = {fromRecord<DividingHead>(own)};
        }
        Text fault = msg("The library has no dividing head.");
        for (const DividingHead& head : heads) {
            try {
                const Setup setup = indexingOn(head, feature, divisions);
                std::ignore = tried(setup);
                add(setup, msg("Index %1 on the dividing head: %2", divisions, head.name));
                return;
            } catch (const Refusal& refusal) {
                fault = &head == &heads.front() ? refusal.message() : fault;
            }
        }
        refuse("divisions", fault);
    }

    void gearCutter(const Feature& gear)
    {
        const Setup setup{"design.module_cutter",
                          {{"module", gear.module.value()},
                           {"gear_teeth", gear.teeth},
                           {"helix_angle", abs(gear.helixAngle).value()}}};
        try {
            std::ignore = tried(setup);
            add(setup, msg("Cutter for %1", designationOf(gear)));
        } catch (const Refusal&) {
            // There is no standard cutter to name; the tool list says what to make.
            return;
        }
    }

    const Draft& m_draft;
    const Machine& m_machine;
    std::vector<Setup>& m_setups;
};

} // namespace

Text attachSetups(Operation& operation, const Draft& draft, const DraftOperation& wanted, const Machine& machine)
{
    SetupMaker maker(draft, machine, operation.setups);
    std::set<std::size_t> done;
    try {
        for (const DraftStep& step : wanted.steps) {
            if (step.feature && done.insert(*step.feature).second)
                maker.addFor(step);
        }
    } catch (const Refusal& fault) {
        return fault.message();
    }
    return {};
}

} // namespace swarf
