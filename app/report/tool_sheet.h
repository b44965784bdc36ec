#pragma once

#include "catalog/calculator.h"
#include "report/pdf/document.h"

namespace swarf {

/// The user's own words for the title block. All may be empty.
struct ToolSheetOptions {
    std::string name; ///< else the calculator's title
    std::string number;
    std::string owner;
    std::string author;
    std::string date;
    std::string toolMaterial; ///< else usual practice for the result's `tool_material`, or high-speed steel
    std::string toolHardness;
    std::string workMaterial; ///< else the result's `material`
    bool working = false;
    pdf::Paper paper = pdf::Paper::A4;
};

/// What a toolroom makes a tool from: its views at stated scales, material and hardness, dimensions, tables and checks.
[[nodiscard]] pdf::Document toolSheet(const Calculator& calculator, const Result& result, const Presenter& presenter,
                                      const ToolSheetOptions& options = {});

} // namespace swarf
