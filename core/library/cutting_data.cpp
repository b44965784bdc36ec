#include "library/cutting_data.h"

#include "catalog/inputs.h"

namespace swarf {
namespace {

template <class T>
void band(Inputs& in, const char* name, Band<T>& member, const Text& label)
{
    in.add(name, member, label).items(1, 2).help(msg("The low and the high end."));
}

void feedFields(Inputs& in, CuttingData& data)
{
    in.section(msg("Feeds and depths"));
    band(in, "rough_feed", data.roughFeed, msg("Rough turning feed"));
    band(in, "finish_feed", data.finishFeed, msg("Finish turning feed"));
    band(in, "face_mill_feed", data.faceMillFeed, msg("Face mill feed"));
    band(in, "end_mill_feed", data.endMillFeed, msg("End mill feed a tooth ÷ diameter"));
    in.add("hole_diameters", data.holeDiameters, msg("Holes up to"))
        .help(msg("The four lists below have a feed for each of these."));
    in.add("drill_feed_low", data.drillFeedLow, msg("Drill feed, low"));
    in.add("drill_feed_high", data.drillFeedHigh, msg("Drill feed, high"));
    in.add("ream_feed_low", data.reamFeedLow, msg("Reamer feed, low"));
    in.add("ream_feed_high", data.reamFeedHigh, msg("Reamer feed, high"));
    band(in, "rough_depth", data.roughDepth, msg("Roughing depth"));
    band(in, "semi_finish_depth", data.semiFinishDepth, msg("Semi-finishing depth"));
    band(in, "finish_depth", data.finishDepth, msg("Finishing depth"));
}

} // namespace

void declareFields(Inputs& in, CuttingData& data)
{
    in.section(msg("Applies to"));
    in.required("id", data.id, msg("Id")).advanced();
    in.add("name", data.name, msg("Name"));
    in.required("cutting_group", data.cuttingGroup, msg("Cutting group"));
    in.required("tool_material", data.toolMaterial, msg("Tool material"));
    in.add("source", data.source, msg("Sources")).advanced();

    in.section(msg("Speeds"));
    band(in, "turn_speed", data.turnSpeed, msg("Turning"));
    band(in, "mill_speed", data.millSpeed, msg("Milling"));
    band(in, "drill_speed", data.drillSpeed, msg("Drilling"));
    band(in, "ream_speed", data.reamSpeed, msg("Reaming"));
    band(in, "tap_speed", data.tapSpeed, msg("Tapping"));
    in.add("grooving_share", data.groovingShare, msg("Grooving, of the turning speed")).share().advanced();
    in.add("threading_share", data.threadingShare, msg("Threading, of the turning speed")).share().advanced();
    in.add("shaping_share", data.shapingShare, msg("Shaping, of the turning speed")).share().advanced();
    in.add("manual_threading_speed", data.manualThreadingSpeed, msg("Fastest threading by hand")).advanced();
    in.add("broach_speed", data.broachSpeed, msg("Broaching")).advanced();
    in.add("wheel_speed", data.wheelSpeed, msg("Grinding wheel")).advanced();
    in.add("work_speed", data.workSpeed, msg("Ground work")).advanced();
    in.add("taylor_exponent", data.taylorExponent, msg("Taylor exponent"), "n").atMost(1).advanced();
    in.add("mid_speed_life", data.midSpeedLife, msg("Tool life at the middle speed")).advanced();
    feedFields(in, data);
}

const CuttingData* findCuttingData(const std::vector<CuttingData>& all, std::string_view cuttingGroup,
                                   std::string_view toolMaterial)
{
    for (const CuttingData& data : all) {
        if (data.cuttingGroup == cuttingGroup && data.toolMaterial == toolMaterial)
            return &data;
    }
    const bool uncoated =
        toolMaterial == "brazed_carbide" || toolMaterial == "indexable_carbide" || toolMaterial == "uncoated_carbide";
    return uncoated ? findCuttingData(all, cuttingGroup, "carbide") : nullptr;
}

} // namespace swarf
