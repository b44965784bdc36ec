#include "exchange/library/column_guess.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/library/import_fields.h"
#include "exchange/library/shop_words.h"
#include "exchange/table/columns.h"
#include "exchange/table/table_layout.h"

#include <map>

namespace swarf {
namespace {

/// Besides a field's own name and label: as `wordKey` leaves them, the surest first.
const std::map<std::string_view, std::string_view> otherHeadings = {
    {"name",
     "toolname materialname machinename designation bezeichnung machine maschine material werkstoff grade alloy "
     "description tooldescription desc beschreibung tool werkzeug model"},
    {"kind", "type tooltype toolkind machinetype shape toolshape category typ art"},
    {"tool_material", "cuttingmaterial substrate schneidstoff bmc material"},
    {"diameter", "cuttingdiameter cutterdiameter tooldiameter cutdiameter cuttingdia cutdia dia diam durchmesser dc "
                 "d1 d ø ⌀ size"},
    {"teeth", "flutes numberofflutes noofflutes numflutes flutecount numberofteeth noofteeth nof schneiden zähne z"},
    {"pitch", "threadpitch steigung"},
    {"point_angle", "tipangle includedangle spitzenwinkel sig"},
    {"cutting_edge_angle", "enteringangle approachangle einstellwinkel kapr"},
    {"nose_radius", "tipradius insertradius"},
    {"width_of_cut", "bladewidth bladethickness cuttingwidth width"},
    {"cutting_length", "flutelength lengthofcut cutlength cuttingedgeheight cuttingedgelength schneidenlänge loc lcf"},
    {"shank_diameter", "shankdia shaftdiameter shank schaftdurchmesser schaft"},
    {"overall_length", "totallength lengthtotal gesamtlänge oal length länge"},
    {"corner_radius", "eckenradius re"},
    {"edge_cost", "costperedge"},
    {"number", "toolno toolnr tno no nr nummer tool t"},
    {"vendor", "manufacturer brand maker supplier hersteller"},
    {"product_id", "partnumber partno catalognumber artikelnummer sku edp"},
    {"note", "notes comment comments remarks bemerkung"},
    {"condition", "heattreatment temper state zustand"},
    {"aliases", "alias equivalents materialnumber werkstoffnummer"},
    {"iso_group", "iso"},
    {"hardness_hrc", "hrc"},
    {"hardness", "brinellhardness brinell bhn hbw hb härte"},
    {"tensile_strength", "ultimatetensilestrength ultimatestrength tensile zugfestigkeit uts rm su"},
    {"yield_strength", "yield streckgrenze rp02 sy"},
    {"density", "dichte rho ro ρ"},
    {"unit_cutting_force", "specificcuttingforce kc11 kc1"},
    {"thickness_exponent", "mc"},
    {"price_per_kg", "pricekg costperkg costkg preis"},
    {"rate", "hourlyrate hourrate machinerate rateperhour costperhour stundensatz"},
    {"motor_power", "spindlepower power motor leistung kw hp"},
    {"max_torque", "torque drehmoment"},
    {"spindle_speeds", "speeds drehzahlen"},
    {"max_spindle_speed", "maxspeed maximumspeed maxrpm rpmmax topspeed maxdrehzahl"},
    {"min_spindle_speed", "minspeed minimumspeed minrpm rpmmin mindrehzahl"},
    {"max_diameter", "swingoverbed swing"},
    {"max_length", "betweencentres betweencenters distancebetweencentres distancebetweencenters xtravel travel stroke"},
    {"rapid_rate", "rapid rapids eilgang"},
    {rowUnitColumn, "units einheit"}};

/// The heading as a whole, without its brackets, and without a unit at its end, as in "dia_mm".
std::vector<std::string> keysOf(const TableColumn& column, const InputSpec& field)
{
    const std::string name = nameKey(column.name);
    std::vector<std::string> keys{wordKey(nameKey(column.heading)), wordKey(name), wordKey(column.name)};
    const std::string unit = takesUnit(field) ? nameKey(statedUnit(column, field.measure)) : "";
    if (!unit.empty() && name.ends_with("_" + unit))
        keys.push_back(wordKey(name.substr(0, name.size() - unit.size())));
    return keys;
}

/// Empty if the heading states none; nothing if it states one that the field cannot have.
std::optional<std::string> unitFor(const TableColumn& column, const InputSpec& field)
{
    if (!takesUnit(field))
        return "";
    if (std::string unit = statedUnit(column, field.measure); !unit.empty())
        return unit;
    if (conversionFrom(column.name, field.measure) && column.name.size() > 1)
        return column.name;
    // "EUR/h": the currency is the user's.
    if (const std::size_t per = column.unit.find('/'); per != std::string::npos && field.unit().starts_with('/'))
        return conversionFrom(column.unit.substr(per), field.measure) ? std::optional(column.unit.substr(per))
                                                                      : std::nullopt;
    if (const std::optional<UnitSystem> system = unitSystemNamed(column.unit))
        return std::string(unitOf(field.measure, *system));
    const bool foreign = !isMissing(column.unit) && (field.measure == Measure::Hardness || isUnitWord(column.unit));
    return foreign ? std::nullopt : std::optional<std::string>("");
}

/// How well a column fits a field: lower is better.
struct Match {
    std::size_t rank;
    std::size_t field;
    std::size_t column;

    auto operator<=>(const Match&) const = default;
};

std::vector<Match> matchesOf(const DataTable& sheet, const std::vector<InputSpec>& fields)
{
    constexpr std::size_t columnsJudged = 300;
    std::vector<Match> matches;
    for (std::size_t index = 0; index < fields.size(); ++index) {
        const InputSpec& field = fields[index];
        std::vector<std::string> headings{wordKey(field.name), wordKey(field.label.source())};
        if (otherHeadings.contains(field.name))
            std::ranges::move(split(otherHeadings.at(field.name), ' '), std::back_inserter(headings));
        // In a list of tools these say what a tool is made of or used on.
        if (field.name == "name" && findField(fields, "diameter") != nullptr) {
            for (const char* other : {"machine", "maschine", "material", "werkstoff", "grade", "alloy"})
                std::erase(headings, other);
        }
        for (std::size_t column = 0; column < std::min(sheet.columns.size(), columnsJudged); ++column) {
            const TableColumn& heading = sheet.columns[column];
            const std::vector<std::string> keys = keysOf(heading, field);
            const auto fit = std::ranges::find_first_of(headings, keys);
            const auto rank = static_cast<std::size_t>(fit - headings.begin());
            // "Tool" heads names in one list and numbers in another.
            const bool misfit = fit != headings.end() && *fit == "tool" && heading.numeric != (field.name == "number");
            if (fit != headings.end() && !fit->empty() && !misfit && unitFor(heading, field))
                matches.push_back({rank, index, column});
        }
    }
    std::ranges::sort(matches);
    return matches;
}

std::string exampleOf(const DataTable& sheet, std::size_t column)
{
    constexpr std::size_t rowsSearched = 50;
    for (std::size_t row = 0; row < std::min(sheet.rowCount(), rowsSearched); ++row) {
        if (const std::string_view cell = sheet.grid.cell(row, column); !cell.empty())
            return shortened(cell, 40);
    }
    return {};
}

ColumnMapping corrected(ColumnMapping use, const ColumnMapping& wanted, const TableColumn& column,
                        const std::vector<InputSpec>& fields)
{
    use.field = wanted.field;
    use.unit.clear();
    if (wanted.field.empty())
        return use;
    const InputSpec* field = findField(fields, wanted.field);
    if (field == nullptr) {
        std::vector<std::string> names;
        std::ranges::transform(fields, std::back_inserter(names), &InputSpec::name);
        refuse("column", msg("There is no field “%1”. The nearest name is “%2”.", shortened(wanted.field, 60),
                             nearestName(shortened(wanted.field, 60), names)));
    }
    if (!wanted.unit.empty() && !(takesUnit(*field) && conversionFrom(wanted.unit, field->measure)))
        refuse("column", msg("“%1” is not a unit for %2.", shortened(wanted.unit, 60), field->label));
    use.unit = wanted.unit.empty() ? unitFor(column, *field).value_or("") : wanted.unit;
    return use;
}

/// No metal has a density of 7.85 kg/m³ or a strength of 90 000 MPa, so such numbers show their unit.
std::string unitFromSize(const ColumnMapping& use, DecimalMark mark)
{
    const double example = cellNumber(use.example, mark).value_or(0);
    if (use.field == "density" && example > 0.8 && example < 25)
        return "g/cm³";
    if (use.field == "density" && example > 0 && example <= 0.8)
        return "lb/in³";
    return use.field.ends_with("_strength") && example > 5000 && example < 5e5 ? "psi" : "";
}

} // namespace

bool takesUnit(const InputSpec& field)
{
    return field.kind == FieldKind::Number && *field.ownUnit == '\0' &&
           (field.measure == Measure::Share || !field.unit().empty());
}

std::vector<ColumnMapping> columnMappings(const DataTable& sheet, const std::vector<InputSpec>& fields,
                                          const ImportOptions& options, std::vector<ImportRemark>& notes)
{
    std::vector<ColumnMapping> uses;
    for (const TableColumn& column : sheet.columns)
        uses.push_back({column.heading.empty() ? column.name : column.heading, "", "", exampleOf(sheet, uses.size())});
    const auto isTaken = [&](const std::string& field) {
        return std::ranges::count(uses, field, &ColumnMapping::field) > 0;
    };

    std::vector<bool> settled(uses.size());
    for (const ColumnMapping& wanted : options.columns) {
        const std::size_t column = columnNamed(sheet, wanted.heading, "column");
        if (!wanted.field.empty() && uses[column].field != wanted.field && isTaken(wanted.field))
            refuse("column", msg("Two columns are chosen for “%1”. Leave one of them out.", wanted.field));
        uses[column] = corrected(uses[column], wanted, sheet.columns[column], fields);
        settled[column] = true;
    }
    for (const Match& match : matchesOf(sheet, fields)) {
        const InputSpec& field = fields[match.field];
        if (settled[match.column] || isTaken(field.name))
            continue;
        uses[match.column].field = field.name;
        uses[match.column].unit = unitFor(sheet.columns[match.column], field).value_or("");
        settled[match.column] = true;
    }
    for (ColumnMapping& use : uses) {
        if (const std::string unit = unitFromSize(use, sheet.decimalMark); use.unit.empty() && !unit.empty()) {
            use.unit = unit;
            notes.push_back({0, msg("“%1” was read in %2, judging by its numbers.", use.heading, unit)});
        }
    }
    return uses;
}

} // namespace swarf
