#include "catalog/machining/gearing/gearing_fields.h"

namespace swarf {
namespace {

constexpr int fewestTeeth = 10;
constexpr int mostTeeth = 400;

void runnerUpColumns(Outputs& out, const RunnerUpTrain& train)
{
    out.add("gears", train.gears, msg("Gears"));
    out.add("relative_error", train.relativeError, msg("Error")).share();
}

void positionColumns(Outputs& out, const CrankPosition& position)
{
    out.add("division", position.division, msg("Division"));
    out.add("angle", position.angle, msg("Angle"));
    out.add("start_passes", position.passes, msg("Times past hole 0"));
    out.add("hole", position.hole, msg("Stop at hole"));
    out.add("hole_circle", position.circle, msg("Circle"));
    out.add("total_turns", position.totalTurns, msg("Turns so far"));
    out.add("angle_error", position.error, msg("Error"));
}

} // namespace

void gearKitInputs(Inputs& in, ChangeGearKit& kit)
{
    in.add("gears", kit.own, msg("Your gears"))
        .range(fewestTeeth, mostTeeth)
        .items(2, 60)
        .help(msg("Their teeth, as a list. Write a size twice if you have two."));
    in.choice("gear_set", kit.named, msg("Or a standard set"),
              {{NamedGearSet::Fives, "fives", msg("20 to 120 by fives")},
               {NamedGearSet::Fours, "fours", msg("20 to 80 by fours")},
               {NamedGearSet::Both, "both", msg("Fives and fours")},
               {NamedGearSet::HeadGears, "dividing_head", msg("Dividing head, 20 to 100")},
               {NamedGearSet::BrownSharpe, "brown_sharpe", msg("Brown & Sharpe")}})
        .advanced()
        .help(msg("Used while no gears are listed."));
    in.add("max_pairs", kit.maxPairs, msg("Most pairs on the banjo")).range(1, 2).advanced();
    in.add("clearance_teeth", kit.banjo.clearanceTeeth, msg("Teeth to clear a shaft"), "s")
        .range(0, 100)
        .estimate()
        .advanced()
        .help(msg("A pair must have this many more teeth than the gear that passes its shaft."));
}

void latheGearingInputs(Inputs& in, LeadScrewDrive& screw, ChangeGearKit& kit)
{
    in.add("lead_screw_pitch", screw.pitch, msg("Lead screw pitch"), "p_s");
    in.add("lead_screw_threads_per_inch", screw.threadsPerInch, msg("Lead screw TPI"));
    in.atMostOneOf({"lead_screw_pitch", "lead_screw_threads_per_inch"});
    in.add("lead_screw_starts", screw.starts, msg("Starts of the lead screw"), "k_s").advanced();
    in.add("fixed_ratio", screw.fixedRatio, msg("Fixed ratio"), "i_f")
        .advanced()
        .help(msg("Turns of the first gear for one of the spindle. Count a gearbox before the lead screw in too."));
    gearKitInputs(in, kit);
    in.rule("max_pairs").range(1, 3);
    in.add("min_pair_teeth", kit.banjo.minPairTeeth, msg("Fewest teeth in a pair"))
        .range(0, 800)
        .advanced()
        .help(msg("Two smaller gears do not reach each other on this banjo."));
    in.add("min_train_teeth", kit.banjo.minTrainTeeth, msg("Fewest teeth in a train"))
        .range(0, 2400)
        .advanced()
        .help(msg("A smaller compound train does not span the shafts."));
}

void reversedDriveInput(Inputs& in, bool& reversedDrive)
{
    in.add("reversed_drive", reversedDrive, msg("The drive already reverses"))
        .advanced()
        .help(msg("By a tumbler, fixed gears or a left-hand screw."));
}

void trainRequestInputs(Inputs& in, TrainRequest& request, std::size_t mostPairs)
{
    in.choice("hand", request.hand, msg("Hand"),
              {{DriveHand::Right, "right", msg("Right")}, {DriveHand::Left, "left", msg("Left")}});
    reversedDriveInput(in, request.reversedDrive);
    in.add("check_gears", request.checkGears, msg("Check this train"))
        .range(fewestTeeth, mostTeeth)
        .items(2, 2 * mostPairs)
        .advanced()
        .help(msg("Driver, driven, driver, driven: it is judged in place of a search."));
}

void indexHeadInputs(Inputs& in, IndexHead& head)
{
    in.add("head_ratio", head.ratio, msg("Ratio of the head"), "N")
        .range(1, 360)
        .help(msg("Turns of the crank for one of the work: usually 40, 60, 72 or 90."));
    in.add("hole_circles", head.ownCircles, msg("Your hole circles")).range(2, 400).items(1, 60);
    in.choice("plates", head.named, msg("Or standard plates"),
              {{NamedPlates::Book, "book", msg("15 to 49 holes on four sides")},
               {NamedPlates::BrownSharpe, "brown_sharpe", msg("Brown & Sharpe")},
               {NamedPlates::Cincinnati, "cincinnati", msg("Cincinnati")}})
        .advanced()
        .help(msg("Used while no circles are listed."));
}

Choices indexingMethods()
{
    return {{IndexingMethod::Automatic, "auto", msg("Plain if possible")},
            {IndexingMethod::Plain, "plain", msg("Plain")},
            {IndexingMethod::Differential, "differential", msg("Differential")}};
}

void tickListInput(Inputs& in, bool& tickList)
{
    in.add("tick_list", tickList, msg("List every division"))
        .advanced()
        .help(msg("Where the pin stands at each division, to tick off as you go."));
}

void mountedGearOutputs(Outputs& out, const GearTrain& gears, int pairs, int idlers)
{
    out.add("gears", gears, msg("Gears")).headline();
    out.add("pairs", pairs, msg("Pairs"));
    out.add("idlers", idlers, msg("Idlers"));
}

void chosenTrainOutputs(Outputs& out, const ChosenTrain& train)
{
    mountedGearOutputs(out, train.gears, train.pairs, train.idlers);
    out.add("required_ratio", train.requiredRatio, msg("Ratio required"), "i_r");
    out.add("ratio", train.ratio, msg("Ratio of the train"), "i");
    out.add("relative_error", train.relativeError, msg("Error of the ratio"), "ε").share().headline();
    out.add("exact", train.exact, msg("Exact"));
    out.add("fits", train.fits, msg("Can be mounted"));
    out.add("in_set", train.inSet, msg("All in the set"));
    out.table<runnerUpColumns>("alternatives", train.alternatives, msg("Next best trains"));
}

void crankSettingOutputs(Outputs& out, const CrankSetting& setting)
{
    out.add("whole_turns", setting.wholeTurns, msg("Whole turns")).headline();
    out.add("holes", setting.holes, msg("Holes")).headline();
    out.add("hole_circle", setting.circle, msg("Circle")).headline();
}

void tickListOutput(Outputs& out, const std::vector<CrankPosition>& positions)
{
    out.table<positionColumns>("positions", positions, msg("Tick list"), !positions.empty());
}

} // namespace swarf
