#include "planning/plan.h"

#include "catalog/inputs.h"

namespace swarf {

void declareFields(Inputs& in, Step& step)
{
    in.add("text", step.text, msg("Text on the card"));
    in.add("calc", step.calc, msg("Calculator"));
    in.add("tool", step.tool, msg("Tool"));
    in.add("time", step.time, msg("Time")).atLeast(0);
    in.add("auxiliary_time", step.auxiliaryTime, msg("Auxiliary time"))
        .help(msg("Setting the cut, changing speed, measuring."));
    in.add("start", step.start, msg("Starts at"))
        .anySign()
        .help(msg("The left edge of the cut, from the finished part’s left face."));
    in.add("features", step.features, msg("Features")).advanced();
    in.add("process", step.process, msg("Process")).advanced();
    in.add("side", step.side, msg("Side that it cuts down")).advanced();
    in.add("locked", step.locked, msg("Locked inputs")).advanced();
    in.add("suggested", step.suggested, msg("Suggested fields")).advanced();
    in.add("reason", step.reason, msg("Why")).advanced();
}

void declareFields(Inputs& in, Setup& setup)
{
    in.required("calc", setup.calc, msg("Calculator"));
    in.add("text", setup.text, msg("Text on the card"));
}

void declareFields(Inputs& in, Operation& operation)
{
    in.required("number", operation.number, msg("Number")).atLeast(0);
    in.add("name", operation.name, msg("Name"));
    in.add("machine", operation.machine, msg("Machine"));
    in.add("workholding", operation.workholding, msg("Holding"));
    in.choice("end", operation.end, msg("End towards the tool"),
              {{PartEnd::Left, "left", msg("Left")}, {PartEnd::Right, "right", msg("Right")}});
    in.add("setup_time", operation.setupTime, msg("Set-up time")).help(msg("Once for the batch."));
    in.add("handling_time", operation.handlingTime, msg("Handling time")).help(msg("Loading and unloading one piece."));
    in.add("outside_cost", operation.outsideCost, msg("Outside cost a piece"));
    in.add("note", operation.note, msg("Note"));
    in.add("suggested", operation.suggested, msg("Suggested fields")).advanced();
    in.add("sent_out_because", operation.sentOutBecause, msg("Sent out because")).advanced();
    in.add("reason", operation.reason, msg("Why")).advanced();
}

void declareFields(Inputs& in, Part& part)
{
    in.add("number", part.number, msg("Part number"));
    in.add("name", part.name, msg("Name"));
    in.add("revision", part.revision, msg("Revision"));
    in.required("batch_size", part.batchSize, msg("Batch size"));
    in.add("size", part.size, msg("Length, width, height")).items(3, 3).advanced().help(msg("Of a prismatic part."));
    in.add("ambiguous_material", part.ambiguousMaterial, msg("Material as named")).advanced();
}

void declareFields(Inputs& in, Plan& plan)
{
    in.add("company", plan.company, msg("Company"));
    in.add("author", plan.author, msg("Author"));
    in.add("approver", plan.approver, msg("Approver"));
    in.add("date", plan.date, msg("Date"));
    in.add("currency", plan.currency, msg("Currency"));
    in.add("time_allowance", plan.timeAllowance, msg("Time allowance"))
        .share()
        .range(0, 10)
        .estimate()
        .help(msg("For personal needs, fatigue and delays."));
}

} // namespace swarf
