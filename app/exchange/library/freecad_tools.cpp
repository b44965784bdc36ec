#include "exchange/library/freecad_tools.h"

#include "base/refusal.h"
#include "base/strings.h"
#include "exchange/files.h"
#include "exchange/json.h"
#include "exchange/library/shop_words.h"
#include "units/writing.h"

#include <QDir>

namespace swarf {
namespace {

constexpr double inchInMillimetres = 25.4;

QString fileNameIn(const Value& path)
{
    return QString::fromStdString(path.text()).replace(u'\\', u'/').section(u'/', -1);
}

std::string kindOfBit(const Value& bit)
{
    const QString shape = fileNameIn(bit[bit.record().has("shape") ? "shape" : "template"]).section(u'.', 0, 0);
    const std::string kind = toolKindIn(bit["shape-type"].text());
    return kind.empty() ? toolKindFor(shape.toStdString()) : kind;
}

void readRotatingGeometry(RecordDraft& tool, const std::string& kind, const Value& values)
{
    tool.setAmount("diameter", values["Diameter"]);
    if (!tool.record.has("diameter"))
        refuse("diameter", msg("The tool has no diameter."));
    tool.setAmount("teeth", values["Flutes"], Measure::Count);
    tool.setAmount("cutting_length", values["CuttingEdgeHeight"]);
    tool.setAmount("cutting_length", values["CuttingEdgeLength"]);
    tool.setAmount("width_of_cut", values["BladeThickness"]);
    tool.setAmount("shank_diameter", values["ShaftDiameter"]);
    tool.setAmount("shank_diameter", values["ShankDiameter"]);
    // Three generations of the bull nose name its corner in three ways.
    if (const double flat = tool.amount("FlatRadius", values["FlatRadius"]); flat > 0)
        tool.setNumber("corner_radius", tool.record["diameter"].number() / 2 - flat);
    tool.setAmount("corner_radius", values["TorusRadius"]);
    tool.setAmount("corner_radius", values["CornerRadius"]);
    if (const double threads = tool.amount("TPI", values["TPI"], Measure::Number); threads > 0)
        tool.setNumber("pitch", inchInMillimetres / threads);
    tool.setAmount("pitch", values["Pitch"]);
    if (kind != "tap")
        tool.setAmount("point_angle", values[kind == "chamfer_mill" ? "CuttingEdgeAngle" : "TipAngle"], Measure::Angle);
}

Record toolFrom(const Value& bit)
{
    const Value& values = bit["parameter"];
    if (!values.isRecord())
        refuse("file", msg("This is not a FreeCAD tool bit: it has no “parameter”."));
    RecordDraft tool;
    const std::string kind = kindOfBit(bit);
    tool.setText("name", bit["name"]);
    tool.setText("kind", kind);
    tool.setText("tool_material",
                 toolMaterialFor(values[values.record().has("Material") ? "Material" : "Type"].text()));
    if (kindHasDiameter(kind)) {
        readRotatingGeometry(tool, kind, values);
    } else {
        tool.setAmount("cutting_length", values["EdgeLength"]);
        tool.setAmount("nose_radius", values["TipRadius"]);
        tool.setAmount("insert_angle", values["TipAngle"], Measure::Angle);
    }
    tool.setAmount("overall_length", values["Length"]);
    tool.setAmount("chip_load", values["Chipload"]);
    tool.setAmount("stick_out", bit["attribute"]["btl-stickout"]);
    return std::move(tool.record);
}

QString bitPath(const Value& listed, const QDir& folder)
{
    const QString given = QString::fromStdString(listed.text()).replace(u'\\', u'/');
    const QString name = fileNameIn(listed);
    for (const QString& place : {"../Bit/" + given, "../Bit/" + name, given, name, "Bit/" + name}) {
        if (name.endsWith(u".fctb", Qt::CaseInsensitive) && QFileInfo(folder.filePath(place)).isFile())
            return folder.filePath(place);
    }
    refuse("file", msg("The tool bit “%1” is neither beside the library nor in the folder Bit next to its folder.",
                       shortened(listed.text(), 100)));
}

/// Empty if FreeCAD has no shape that Swarf knows all the sizes of.
std::string shapeOf(const Record& tool)
{
    constexpr std::pair<std::string_view, const char*> shapes[] = {
        {"end_mill", "endmill"},        {"face_mill", "endmill"},  {"counterbore", "endmill"}, {"ball_mill", "ballend"},
        {"bull_nose_mill", "bullnose"}, {"drill", "drill"},        {"centre_drill", "drill"},  {"spot_drill", "drill"},
        {"countersink", "v-bit"},       {"chamfer_mill", "v-bit"}, {"reamer", "reamer"},       {"tap", "tap"},
        {"side_mill", "slittingsaw"},   {"probe", "probe"}};
    for (const auto& [kind, shape] : shapes) {
        if (tool["kind"].text() == kind && tool.has("diameter"))
            return shape;
    }
    return {};
}

/// What Swarf does not know is left out, and FreeCAD then takes the shape's own value.
Record bitOf(const Record& tool)
{
    const std::string shape = shapeOf(tool);
    Record values;
    const auto add = [&](const char* name, const Value& value, const char* unit = " mm") {
        if (value.isNumber())
            values.set(name, writeNumber(value.number(), 12) + unit);
    };
    add("Diameter", tool["diameter"]);
    add("Flutes", tool["teeth"], "");
    add(shape == "tap" ? "CuttingEdgeLength" : "CuttingEdgeHeight", tool["cutting_length"]);
    add(shape == "probe" ? "ShaftDiameter" : "ShankDiameter", tool["shank_diameter"]);
    add(shape == "v-bit" ? "CuttingEdgeAngle" : "TipAngle", tool["point_angle"], " °");
    add("BladeThickness", tool["width_of_cut"]);
    add("Pitch", tool["pitch"]);
    add("Length", tool["overall_length"]);
    add("Chipload", tool["chip_load"]);
    if (shape == "bullnose") {
        add("CornerRadius", tool["corner_radius"]);
        add("FlatRadius", tool["diameter"].number() / 2 - tool["corner_radius"].number());
    }
    const std::string& material = tool["tool_material"].text();
    if (material == "hss" || material.ends_with("carbide"))
        values.set("Material", material == "hss" ? "HSS" : "Carbide");
    return {{"version", 2},
            {"name", tool["name"].text()},
            {"shape", shape + ".fcstd"},
            {"parameter", values},
            {"attribute", Record()}};
}

/// FreeCAD opens these files in the system's code page, so all but ASCII is escaped.
QByteArray jsonFile(const Value& value)
{
    return asciiJson(writeJson(value)) + '\n';
}

} // namespace

FoundRecords readFreeCadBit(const Value& bit)
{
    FoundRecords found{.format = msg("FreeCAD tool bit")};
    found.add(1, [&] { return toolFrom(bit); });
    return found;
}

FoundRecords readFreeCadLibrary(const Value& library, const QString& path, const ImportProgress& progress)
{
    FoundRecords found{.format = msg("FreeCAD tool library")};
    const QDir folder = QFileInfo(path).dir();
    const List& entries = library["tools"].list();
    for (std::size_t index = 0; index < entries.size(); ++index) {
        reportProgress(progress, index, entries.size());
        found.add(static_cast<int>(index) + 1, [&] {
            const Value& entry = entries[index];
            RecordDraft tool;
            tool.record = toolFrom(parseJson(unicodeText(readFile(bitPath(entry["path"], folder))), "file"));
            tool.setAmount("number", entry["nr"], Measure::Count);
            tool.setAmount("pocket", entry["pocket"], Measure::Count);
            return tool.record;
        });
    }
    return found;
}

ExportedFiles freeCadExport(const std::vector<Record>& tools, const QString& path)
{
    ExportedFiles exported;
    std::vector<Record> kept;
    for (const Record& tool : tools) {
        if (shapeOf(tool).empty())
            exported.leftOut.push_back(tool["name"].text());
        else
            kept.push_back(tool);
    }
    const QFileInfo library(path);
    const QDir folder = library.absoluteDir();
    const QDir bits(QDir::cleanPath(folder.filePath(folder.dirName() == u"Library" ? "../Bit" : ".")));
    const std::vector<int> numbers = distinctToolNumbers(kept);
    List entries;
    for (std::size_t index = 0; index < kept.size(); ++index) {
        const QString name = library.completeBaseName() + "-T" + QString::number(numbers[index]) + ".fctb";
        exported.files.push_back({bits.filePath(name), jsonFile(bitOf(kept[index]))});
        entries.emplace_back(Record{{"nr", numbers[index]}, {"path", name.toStdString()}});
    }
    exported.files.push_back({path, jsonFile(Record{{"tools", entries}, {"version", 1}})});
    exported.records = static_cast<int>(kept.size());
    return exported;
}

} // namespace swarf
