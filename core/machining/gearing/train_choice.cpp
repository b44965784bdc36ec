#include "machining/gearing/train_choice.h"

#include "base/refusal.h"
#include "units/rounding.h"

namespace swarf {
namespace {

constexpr std::size_t runnersUp = 5;
constexpr std::size_t mostGearsForThreePairs = 30;

std::vector<GearTrain> trainsFor(const TrainRequest& request, ExactRatio target,
                                 const GearSearch::FirstGearTest& preferred)
{
    if (request.checkGears.empty())
        return GearSearch(request.kit).nearest(target, 1 + runnersUp, preferred);
    if (request.checkGears.size() % 2 != 0)
        refuse("check_gears", msg("A train is made of pairs, each a driver and the gear that it drives; %1 gears are "
                                  "given.",
                                  request.checkGears.size()));
    return {request.checkGears};
}

void checkMounting(const ChangeGearKit& kit, ChosenTrain& train, Working& work)
{
    const std::optional<MountingFault> fault = mountingFault(train.gears, kit.banjo);
    train.fits = !fault;
    if (fault)
        work.warn(describeMountingFault(*fault, train.gears, kit.banjo));
    std::vector<Text> missing;
    for (const int teeth : spareGears(train.gears, kit.gears()))
        missing.push_back(textOf(teeth));
    train.inSet = missing.empty();
    if (!train.inSet)
        work.warn(msg("The set lacks these gears of the train: %1.", Text::list(missing)));
}

/// The sizes sold as extras: 127 converts inches exactly, 21 and 63 nearly, and 47, 97 and 157 give π.
std::optional<Text> extraGearAdvice(const ChangeGearKit& kit, ExactRatio target, Ratio required)
{
    std::optional<Text> advice;
    Ratio least = usualRatioError;
    for (const int extra : {127, 63, 21, 47, 97, 157}) {
        ChangeGearKit larger{.own = kit.gears(), .maxPairs = std::min(kit.maxPairs, 2), .banjo = kit.banjo};
        larger.own.push_back(extra);
        const GearTrain train = GearSearch(larger).nearest(target, 1).front();
        const Ratio error = ratioError(trainRatio(train).value(), required);
        if (error >= least)
            continue;
        least = error;
        advice = error == 0
                     ? msg("A gear of %1 teeth would make it exact: %2.", extra, trainText(train))
                     : msg("A gear of %1 teeth would bring it to %2: %3.", extra, percent(error), trainText(train));
    }
    return advice;
}

} // namespace

Ratio ratioError(Ratio ratio, Ratio required)
{
    const Ratio error = abs(ratio / required - 1);
    return error < slack ? 0 : error;
}

void checkGearKit(const ChangeGearKit& kit)
{
    const std::size_t count = kit.gears().size();
    if (kit.maxPairs == 3 && count > mostGearsForThreePairs)
        refuse("max_pairs", msg("Three pairs are searched among at most %1 gears, and the set has %2. Allow two "
                                "pairs, or list fewer gears.",
                                mostGearsForThreePairs, count));
}

Ratio ratioStep(const GearTrain& train, Working& work)
{
    const Text name = msg("Ratio of the train");
    const Ratio ratio = trainRatio(train).value();
    if (train.size() == 2)
        return work.step(name, "i = [a]/[b]", ratio, train[0], train[1]);
    if (train.size() == 4)
        return work.step(name, "i = [a]/[b]·[c]/[d]", ratio, train[0], train[1], train[2], train[3]);
    return work.step(name, "i = [a]/[b]·[c]/[d]·[e]/[f]", ratio, train[0], train[1], train[2], train[3], train[4],
                     train[5]);
}

void adviseOnIdlers(const ChangeGearKit& kit, const GearTrain& train, int idlers, Working& work)
{
    const std::vector<int> spare = spareGears(kit.gears(), train);
    const std::size_t left = spare.size();
    if (left < static_cast<std::size_t>(idlers))
        work.warn(msg("Too few gears are left for the idlers: %1 needed, %2 left. An idler may have any size.", idlers,
                      left));
    const int smallest = smallestIdler(train, kit.banjo);
    if (idlers > 0 && std::ranges::any_of(spare, [&](int teeth) { return teeth < smallest; }))
        work.note(msg("Take an idler of at least %1 teeth, so that its stud clears the %2-tooth gear.", smallest,
                      train[train.size() - 3]));
    work.note(msg("Turn the machine over by hand and check the direction before you cut."));
}

ChosenTrain chooseTrain(const TrainRequest& request, ExactRatio target, Ratio required, Working& work,
                        const GearSearch::FirstGearTest& preferred)
{
    checkGearKit(request.kit);
    const std::vector<GearTrain> trains = trainsFor(request, target, preferred);
    ChosenTrain train{.requiredRatio = required, .gears = trains.front()};
    train.ratio = ratioStep(train.gears, work);
    train.relativeError = work.step(msg("Relative error"), "ε = |[i]/[i_r] − 1|", ratioError(train.ratio, required),
                                    train.ratio, required);
    train.exact = train.relativeError == 0;
    train.pairs = static_cast<int>(train.gears.size() / 2);
    train.idlers = idlersNeeded(train.pairs, (request.hand == DriveHand::Right) != request.reversedDrive);
    for (std::size_t rank = 1; rank < trains.size(); ++rank)
        train.alternatives.push_back({trains[rank], ratioError(trainRatio(trains[rank]).value(), required)});
    checkMounting(request.kit, train, work);
    adviseOnIdlers(request.kit, train.gears, train.idlers, work);
    return train;
}

void warnOfRatioError(const TrainRequest& request, ExactRatio target, const ChosenTrain& train, Working& work)
{
    if (!exceeds(train.relativeError, usualRatioError))
        return;
    const Text fault = msg("The ratio is out by %1, more than the %2 that a fitting part allows.",
                           percent(train.relativeError), percent(usualRatioError));
    if (!request.checkGears.empty()) {
        work.warn(fault);
        return;
    }
    const Text general = msg("More gears, or one more pair on the banjo, would come closer.");
    work.warn(notation("%1 %2", fault, extraGearAdvice(request.kit, target, train.requiredRatio).value_or(general)));
}

} // namespace swarf
