#include "core/routing/random_parts.h"

#include "planning/editing.h"
#include "store/starter_data.h"

namespace swarf::test {
namespace {

bool chance(Dice& dice, int percent)
{
    return dice.whole(1, 100) <= percent;
}

template <class T>
T oneOf(Dice& dice, std::initializer_list<T> choices)
{
    return *(choices.begin() + dice.whole(0, static_cast<int>(choices.size()) - 1));
}

class PartMaker {
public:
    explicit PartMaker(Dice& dice) : m_dice(dice)
    {
        const std::vector<Material>& materials = starterLibrary().materials;
        setMaterial(plan, materials.at(dice.whole(0, static_cast<int>(materials.size()) - 1)), starterLibrary());
        plan.part.batchSize = oneOf(dice, {1, 8, 60, 5000});
        if (plan.part.material.isoGroup == "P" && chance(dice, 35))
            plan.part.heatTreatment = {{"name", "Harden"}, {"hardness_hrc", 56}};
    }

    void add(const char* type, Record fields)
    {
        fields.set("id", type + std::to_string(plan.part.features.size()));
        fields.set("type", type);
        plan.part.features.emplace_back(fields);
    }

    Record demanding(Record fields, std::initializer_list<const char*> fits)
    {
        if (chance(m_dice, 45))
            fields.set("fit", oneOf(m_dice, fits));
        if (chance(m_dice, 40))
            fields.set("average_roughness", oneOf(m_dice, {6.3, 3.2, 1.6, 0.8, 0.4}));
        return fields;
    }

    void addSegment(int start, int length, int diameter, bool atEnd)
    {
        const Record place{{"start", start}, {"length", length}, {"diameter", diameter}};
        if (chance(m_dice, 15)) {
            Record cone = demanding(place, {"h9"});
            cone.set("end_diameter", diameter + oneOf(m_dice, {-3.0, -0.6, 2.0}));
            add("cone", cone);
            return;
        }
        const bool threaded = atEnd && diameter <= 48 && chance(m_dice, 40);
        add("outer_cylinder", threaded ? place : demanding(place, {"h11", "h9", "f7", "k6", "p6", "h5"}));
        if (threaded)
            add("thread", {{"start", start},
                           {"length", length},
                           {"diameter", diameter},
                           {"pitch", oneOf(m_dice, {1.0, 1.5, 2.0})}});
        else if (length > 14 && chance(m_dice, 25))
            add("groove",
                {{"start", start + 5}, {"length", oneOf(m_dice, {0.8, 2.0, 5.0})}, {"diameter", diameter - 2}});
        else if (length > 14 && chance(m_dice, 25))
            add("keyway", {{"start", start + 2},
                           {"length", length - 4},
                           {"width", oneOf(m_dice, {4, 5, 7})},
                           {"depth", 2},
                           {"fit", "N9"}});
        else if (chance(m_dice, 15))
            add("flats", {{"start", start},
                          {"length", length},
                          {"count", oneOf(m_dice, {1, 2, 4, 6})},
                          {"across", diameter - 2}});
        if (start == 0 && chance(m_dice, 40))
            add("chamfer", {{"start", 0}, {"length", 1}});
    }

    void addBores(int length, int widest)
    {
        const int count = m_dice.whole(1, 3);
        const bool through = chance(m_dice, 60);
        const int depth = through ? length : length / 2;
        for (int index = 0; index < count; ++index) {
            const int start = depth * index / count;
            add("bore", demanding({{"start", start},
                                   {"length", depth * (index + 1) / count - start},
                                   {"diameter", m_dice.whole(std::max(count > 1 ? 10 : 4, widest / 2), widest)}},
                                  {"H11", "H9", "H7", "P7", "H6"}));
        }
    }

    Plan plan;

private:
    Dice& m_dice;
};

} // namespace

Plan randomTurnedPart(Dice& dice)
{
    PartMaker maker(dice);
    const int least = dice.whole(12, 90);
    const int segments = dice.whole(1, 5);
    int length = 0;
    for (int index = 0; index < segments; ++index) {
        const int own = dice.whole(8, oneOf(dice, {20, 60, 110}));
        maker.addSegment(length, own, dice.whole(least, least * 3 / 2), index == 0 || index + 1 == segments);
        length += own;
    }
    if (least >= 24 && length < 6 * least && chance(dice, 60))
        maker.addBores(length, least - 12);
    return maker.plan;
}

Plan randomPrismaticPart(Dice& dice)
{
    PartMaker maker(dice);
    const int length = dice.whole(90, 300);
    const int width = dice.whole(40, 170);
    const int height = dice.whole(12, 60);
    maker.plan.part.size = {Length(length), Length(width), Length(height)};
    for (const char* side : {"bottom", "top", "front", "left"}) {
        if (chance(dice, 55))
            maker.add("face", maker.demanding({{"side", side}}, {"h11", "h9", "h6"}));
    }
    const auto side = [&] { return oneOf(dice, {"top", "top", "bottom"}); };
    const auto depth = [&] { return dice.whole(2, height / 2); };
    if (chance(dice, 50))
        maker.add("step", maker.demanding({{"side", side()},
                                           {"x", 0},
                                           {"y", 0},
                                           {"length", dice.whole(3, 18)},
                                           {"width", width},
                                           {"depth", depth()}},
                                          {"H11"}));
    if (chance(dice, 50))
        maker.add("slot", maker.demanding({{"side", side()},
                                           {"x", 20},
                                           {"y", 0},
                                           {"length", dice.whole(3, 15)},
                                           {"width", width},
                                           {"depth", depth()}},
                                          {"H9", "H7"}));
    if (chance(dice, 50))
        maker.add("pocket", maker.demanding({{"side", side()},
                                             {"x", 37},
                                             {"y", 5},
                                             {"length", dice.whole(8, 18)},
                                             {"width", width - 10},
                                             {"depth", depth()}},
                                            {"H10"}));
    const Record holes{{"side", side()},
                       {"positions", List{Value(List{length - 17, width / 2})}},
                       {"diameter", oneOf(dice, {3.0, 6.0, 7.3, 12.0, 20.0, 33.0})},
                       {"depth", height}};
    maker.add("holes", maker.demanding(holes, {"H11", "H7", "H6"}));
    if (chance(dice, 50))
        maker.add("holes", {{"side", "front"},
                            {"positions", List{Value(List{45, height / 2})}},
                            {"diameter", 6},
                            {"pitch", 1},
                            {"depth", 10},
                            {"through", false}});
    return maker.plan;
}

} // namespace swarf::test
