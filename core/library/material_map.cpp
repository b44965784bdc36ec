#include "library/material_map.h"

#include "base/refusal.h"
#include "catalog/catalog.h"
#include "library/material_classes.h"
#include "library/provenance.h"
#include "library/tool_life.h"
#include "units/angle.h"

#include <algorithm>

namespace swarf {
namespace {

template <class T>
Value valueOf(std::optional<T> quantity)
{
    return quantity ? Value(amountOf(*quantity).value) : Value();
}

class MaterialMapper {
public:
    MaterialMapper(const Calculator& calculator, const Record& given, const Material& material, const Tool* tool,
                   const Library& library)
        : m_calculator(calculator), m_id(calculator.id()), m_given(given), m_material(material), m_library(library),
          m_tool(tool != nullptr ? *tool : Tool{.kind = "turning", .toolMaterial = "carbide"})
    {
    }

    SuggestedValues map()
    {
        mapClass();
        mapProperties();
        mapForceConstants();
        mapPair();
        if (m_calculator.input("taylor_constant") != nullptr)
            mapToolLife();
        return std::move(m_made);
    }

private:
    /// The first word on an input stands. A choice that the input does not have counts as no data.
    void offer(const char* name, Value value, const Text& origin = {})
    {
        const InputSpec* input = m_calculator.input(name);
        if (input == nullptr || findField(m_made, name) != nullptr)
            return;
        if (value.isText() &&
            (value.text().empty() || (!input->choices.empty() && findField(input->choices, value.text()) == nullptr)))
            value = {};
        if (value.isNull())
            m_made.push_back({name, {}, msg("There are no data on this for %1.", m_material.name)});
        else
            m_made.push_back({name, value, origin.empty() ? msg("from the material") : origin});
    }

    void offerProperty(const char* name, const Value& value)
    {
        const std::string source = sourceOf(m_material.source, name);
        offer(name, value, source.empty() ? Text() : msg("from the material (%1)", sourceText(source)));
    }

    /// The input has no bearing on this material.
    void withdraw(const char* name)
    {
        if (m_calculator.input(name) != nullptr)
            m_made.push_back({name});
    }

    [[nodiscard]] bool hasRivalOf(const char* name) const
    {
        const InputSpec* input = m_calculator.input(name);
        return input != nullptr && rivalGiven(*input, m_calculator.inputs(), m_given);
    }

    [[nodiscard]] bool takesKienzleConstants() const { return m_id == "force.kienzle" || m_id == "force.milling"; }
    [[nodiscard]] bool isHighSpeedSteel() const { return m_tool.toolMaterial == "hss"; }
    [[nodiscard]] bool isCarbide() const { return m_tool.toolMaterial.ends_with("carbide"); }
    [[nodiscard]] bool isIron() const { return m_material.cuttingGroup.starts_with('K'); }

    [[nodiscard]] std::string classFor(const InputSpec& input) const
    {
        const std::string& group = m_material.cuttingGroup;
        if (m_id == "force.power")
            return unitPowerClass(m_material);
        if (m_id == "lathe.cutting_data")
            return group == "P2" ? "low_carbon_steel" : "";
        if (m_id == "force.drilling" && (group == "P7" || group == "M1"))
            return "stainless_steel";
        if (findField(input.choices, "bronze_brass") != nullptr)
            return broachingClass(m_material);
        return findField(input.choices, "hardened_aluminium") != nullptr ? toolDesignClass(m_material)
                                                                         : broadClass(m_material);
    }

    void mapClass()
    {
        const InputSpec* input = m_calculator.input("material");
        // A measured force or a known rate is better than a table.
        if (takesKienzleConstants())
            withdraw("material");
        else if (input != nullptr && !hasRivalOf("material"))
            offer("material", classFor(*input));
        if (!m_given.has("cutting_rate"))
            offer("cutting_group", m_material.cuttingGroup);
        offer("brittle", isBrittle(m_material));
        offer("steel_class", steelClass(m_material));
        if (m_id == "mechanics.shear_stress")
            offer("condition", heatTreatmentClass(m_material));
    }

    void mapProperties()
    {
        if (m_id == "force.turning") {
            withdraw(isIron() ? "tensile_strength" : "hardness");
            withdraw(isIron() ? "reference_tensile_strength" : "reference_hardness");
            offer(isIron() ? "reference_hardness" : "reference_tensile_strength",
                  isIron() ? valueOf(m_material.hardness) : valueOf(m_material.tensileStrength),
                  msg("the same material"));
        }
        offerProperty("hardness", valueOf(m_material.hardness));
        offerProperty("tensile_strength", valueOf(m_material.tensileStrength));
        offerProperty("density", valueOf(m_material.density));
        offerProperty("specific_heat", valueOf(m_material.specificHeat));
        offerProperty("conductivity", valueOf(m_material.conductivity));
        if (m_id == "mechanics.predict")
            offer("shear_stress", outputOf("mechanics.shear_stress", "shear_stress"),
                  msg("from the material’s strength"));
    }

    void mapForceConstants()
    {
        const std::optional<Stress> unitForce = m_material.unitCuttingForce;
        const std::optional<Ratio> exponent = m_material.thicknessExponent;
        const auto atThickness = [&](Ratio millimetres) {
            return unitForce && exponent ? Value(unitForce->value() * std::pow(millimetres, -*exponent)) : Value();
        };
        if (takesKienzleConstants()) {
            offerProperty("unit_cutting_force", valueOf(unitForce));
            offerProperty("thickness_exponent", valueOf(exponent));
        } else if (m_id == "economics.cutting_conditions") {
            const Angle edge =
                m_tool.cuttingEdgeAngle.value_or(m_given["cutting_edge_angle"].as<Angle>().value_or(90_deg));
            offer("force_constant", atThickness(sin(edge)),
                  msg("from the material’s k_{c1.1}, with the edge at %1", edge));
            offer("force_feed_exponent", exponent ? Value(1 - *exponent) : Value());
            offer("force_depth_exponent", 1);
        } else if (m_id == "mechanics.chatter") {
            const Length chip = m_given["uncut_thickness"].as<Length>().value_or(0.2_mm);
            offer("specific_cutting_force", atThickness(chip.value()),
                  msg("from the material, for a chip %1 thick", chip));
        }
    }

    void mapPair()
    {
        const std::string pair =
            isCarbide() || isHighSpeedSteel() ? machinabilityPair(m_material, isHighSpeedSteel()) : "";
        if (m_id == "life.machinability" && m_given["method"].text() != "force") {
            offer("method", pair.empty() ? "" : (isIron() ? "cast_iron" : "steel"));
            offer("pair", pair);
        } else if (m_id == "life.optimum_rake") {
            const char* withCarbide = isIron() ? "carbide_cast_iron" : "carbide_steel";
            offer("pair", isHighSpeedSteel() ? "hss" : (pair.empty() ? "" : withCarbide));
        }
    }

    /// The user's own wear test, else the published law corrected for this material, else a placeholder.
    void mapToolLife()
    {
        const Tool tool = withToolLife(m_tool, m_material, m_library);
        const bool tabulated =
            m_tool.kind == "turning" && m_tool.toolMaterial == "carbide" && m_material.cuttingGroup != "K2";
        const bool wanted =
            tabulated && tool.taylorSource != measuredSource && m_calculator.input("taylor_data") != nullptr;
        const Value factor = wanted ? outputOf("life.machinability", "speed_factor") : Value();
        if (factor.isNumber()) {
            offer("taylor_data", isIron() ? "carbide_cast_iron" : "carbide_steel_10co",
                  msg("published, for uncoated carbide"));
            offer("speed_factor", factor, msg("from the material’s machinability"));
        } else {
            const Text origin = msg("%1 in this material (%2)", m_tool.toolMaterial, sourceText(tool.taylorSource));
            offer("taylor_exponent", valueOf(tool.taylorExponent), origin);
            offer("taylor_constant", valueOf(tool.taylorConstant), origin);
        }
        for (const char* other : {"taylor_data", "speed_factor", "taylor_exponent", "taylor_constant", "feed_exponent",
                                  "depth_exponent", "reference_cutting_speed", "reference_tool_life"}) {
            if (findField(m_made, other) == nullptr)
                withdraw(other);
        }
    }

    /// What another calculator gives for this material alone; null if it has no data for it.
    [[nodiscard]] Value outputOf(std::string_view id, const char* output) const
    {
        const Calculator* other = findCalculator(id);
        const bool steel = m_material.cuttingGroup.find_first_of("PMH") == 0;
        if (other == nullptr || (id == "mechanics.shear_stress" && !steel))
            return {};
        const SuggestedValues inputs = materialInputs(*other, {}, m_material, &m_tool, m_library);
        if (const SuggestedValue* pair = findField(inputs, "pair"); pair != nullptr && pair->value.isNull())
            return {};
        try {
            return other->run(withSuggestions(other->inputs(), {}, inputs), Working::silent()).outputs[output];
        } catch (const Refusal&) {
            return {};
        }
    }

    const Calculator& m_calculator;
    std::string_view m_id;
    const Record& m_given;
    const Material& m_material;
    const Library& m_library;
    Tool m_tool;
    SuggestedValues m_made;
};

} // namespace

bool usesMaterial(const Calculator& calculator, const Record& given)
{
    return std::ranges::any_of(materialInputs(calculator, {}, {}, nullptr, {}), [&](const SuggestedValue& settled) {
        const InputSpec& input = *calculator.input(settled.name);
        return !input.advanced && (settled.name != "density" || given.has("density"));
    });
}

SuggestedValues materialInputs(const Calculator& calculator, const Record& given, const Material& material,
                               const Tool* tool, const Library& library)
{
    return MaterialMapper(calculator, given, material, tool, library).map();
}

} // namespace swarf
