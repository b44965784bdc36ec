#include "library/material_classes.h"

namespace swarf {
namespace {

/// The classes of a cutting group, or of those of its materials that have one VDI 3323 group or one id.
struct Classes {
    const char* group;
    const char* narrowedTo;
    const char* toolDesign;
    const char* broaching;
    const char* broad;
    const char* unitPower;
};

// The first row that fits counts.
constexpr Classes classes[] = {
    {"P1", "2", "steel", "carbon_steel", "steel", "steel_c35"},
    {"P1", "", "steel", "carbon_steel", "steel", "steel_c15"},
    {"P2", "", "steel", "carbon_steel", "steel", "steel_c15"},
    {"P3", "4", "steel", "carbon_steel", "steel", "steel_c60"},
    {"P3", "", "steel", "carbon_steel", "steel", "steel_c35"},
    {"P4", "", "steel", "alloy_steel", "steel", ""},
    {"P5", "", "steel", "alloy_steel", "steel", ""},
    {"P6", "", "steel", "alloy_steel", "steel", "high_alloy_annealed"},
    {"P7", "", "stainless_steel", "", "", "ferritic_stainless"},
    {"M1", "", "stainless_steel", "", "", "austenitic_stainless"},
    {"M2", "", "stainless_steel", "", "", ""},
    {"K1", "16", "cast_iron", "cast_iron", "cast_iron", "hard_grey_iron"},
    {"K1", "", "cast_iron", "cast_iron", "cast_iron", "grey_iron"},
    {"K2", "18", "cast_iron", "cast_iron", "cast_iron", "ductile_pearlitic"},
    {"K2", "19", "cast_iron", "cast_iron", "cast_iron", "malleable_ferritic"},
    {"K2", "20", "cast_iron", "cast_iron", "cast_iron", "malleable_pearlitic"},
    {"K2", "", "cast_iron", "cast_iron", "cast_iron", "ductile_ferritic"},
    {"N1", "21", "aluminium", "aluminium", "aluminium", "aluminium"},
    {"N1", "", "hardened_aluminium", "aluminium", "aluminium", "hardened_aluminium"},
    {"N2", "23", "aluminium", "aluminium", "aluminium", "cast_aluminium"},
    {"N2", "", "aluminium", "aluminium", "aluminium", "hardened_cast_aluminium"},
    {"N3", "c93200", "bronze", "bronze_brass", "", "bronze"},
    {"N3", "", "brass", "bronze_brass", "", "leaded_brass"},
    {"N4", "c95400", "bronze", "bronze_brass", "", "bronze"},
    {"N4", "28", "copper", "copper", "", "copper"},
    {"N4", "", "brass", "bronze_brass", "", "brass"},
    {"S2", "33", "", "", "", "nickel_annealed"},
    {"S2", "", "", "", "", "nickel_aged"},
    {"H1", "", "", "", "", "hardened_steel"},
    {"X1", "", "plastic", "", "", ""},
};

Classes classesOf(const Material& material)
{
    for (const Classes& row : classes) {
        const std::string_view only = row.narrowedTo;
        const bool fits = only.empty() || only == material.id || only == std::to_string(material.vdiGroup.value_or(0));
        if (material.cuttingGroup == row.group && fits)
            return row;
    }
    return {"", "", "", "", "", ""};
}

bool isIn(const Material& material, std::initializer_list<const char*> groups)
{
    for (const char* group : groups) {
        if (material.cuttingGroup == group)
            return true;
    }
    return false;
}

} // namespace

std::string toolDesignClass(const Material& material)
{
    return classesOf(material).toolDesign;
}

std::string broachingClass(const Material& material)
{
    return classesOf(material).broaching;
}

std::string broadClass(const Material& material)
{
    return classesOf(material).broad;
}

std::string unitPowerClass(const Material& material)
{
    if (!isIn(material, {"P4", "P5"}) || !material.hardness)
        return classesOf(material).unitPower;
    for (const int hardness : {180, 275, 300, 350}) {
        if (*material.hardness <= Hardness(hardness))
            return "alloy_steel_" + std::to_string(hardness);
    }
    return {};
}

std::string steelClass(const Material& material)
{
    if (isIn(material, {"P1", "P2"}))
        return "low_carbon";
    if (isIn(material, {"P3", "P4", "P5"}))
        return "medium_carbon";
    return isIn(material, {"P6", "P7", "M1", "M2"}) ? "high_alloy" : "";
}

std::string heatTreatmentClass(const Material& material)
{
    if (material.condition.find("annealed") != std::string::npos || isIn(material, {"M1"}))
        return "annealed";
    return isIn(material, {"P5", "H1"}) ? "hardened" : "normalised";
}

std::string machinabilityPair(const Material& material, bool highSpeedSteel)
{
    if (isIn(material, {"K1", "K2"}))
        return std::string(highSpeedSteel ? "hss" : "carbide") +
               (isIn(material, {"K1"}) ? "_grey_iron" : "_ductile_iron");
    if (!isIn(material, {"P1", "P2", "P3", "P4", "P5"}))
        return {};
    if (!highSpeedSteel)
        return "carbide_steel";
    if (isIn(material, {"P1", "P2", "P3"}))
        return "hss_structural";
    return material.id.starts_with("4140") ? "hss_chromium_molybdenum" : "hss_alloy";
}

bool isBrittle(const Material& material)
{
    return isIn(material, {"K1", "N3"});
}

} // namespace swarf
