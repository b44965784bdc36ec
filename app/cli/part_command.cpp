#include "cli/contour_options.h"
#include "cli/plan_inputs.h"
#include "exchange/dxf/dxf_part.h"
#include "exchange/files.h"
#include "exchange/plan_file.h"
#include "parts/part_shape.h"
#include "report/text_table.h"
#include "store/store.h"

#include <QFileInfo>

namespace swarf {
namespace {

Plan planOfPart(const Invocation& invocation, const QString& path, const List& features)
{
    const std::string name = QFileInfo(path).completeBaseName().toStdString();
    Record part{{"number", name}, {"name", name}, {"batch_size", 1}, {"features", features}};
    part.set("material", invocation.has("material") ? Value(invocation.option("material").toStdString()) : Record());
    std::optional<Library> library;
    return planFrom(Record{{"format", "swarf-plan"}, {"version", planFormatVersion}, {"part", part}},
                    [&]() -> const Library& {
                        return library ? *library : library.emplace(Store(invokedDatabase(invocation)).library());
                    });
}

Reply fromDxf(const Invocation& invocation)
{
    std::ignore = invocation.requiredOption("output");
    const QString path = invocation.argument(0, "file");
    DxfPart part = turnedPart(readDxf(readFile(path)), invokedContourOptions(invocation));
    const Plan plan = planOfPart(invocation, path, part.features);
    const PartShape shape = shapeOf(plan.part);
    for (const FeatureFault& fault : shape.faults)
        part.remarks.push_back(fault.message);

    const Presenter& presenter = invocation.presenter;
    std::vector<TextRow> lines;
    for (const Feature& feature : shape.features)
        lines.push_back({feature.id, presenter.plain(designationOf(feature)),
                         presenter.plain(msg("from %1 to %2", bare(feature.start), feature.end()))});
    std::string text = alignedColumns(lines);
    List remarks;
    for (const Text& remark : part.remarks) {
        remarks.emplace_back(presenter.plain(remark));
        text += remarks.back().text() + "\n";
    }
    text += writeOutput(invocation, planFileBytes(plan)).text;
    return {Record{{"features", part.features}, {"remarks", remarks}}, text};
}

} // namespace

Command partFromDxfCommand()
{
    return {.name = "part from-dxf",
            .usage = "FILE -o FILE",
            .summary = msg("Read a turned part from a DXF, as a plan with features and no route."),
            .options = contourOptionsAnd({{"material", "NAME", msg("The part’s material, from the library.")}}),
            .mostArguments = 1,
            .run = fromDxf};
}

} // namespace swarf
