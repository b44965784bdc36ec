#pragma once

#include <cstdint>

namespace swarf::pdf {

enum class Paper : std::uint8_t { A4, Letter };
enum class Orientation : std::uint8_t { Portrait, Landscape };

struct PageSetup {
    Paper paper = Paper::A4;
    Orientation orientation = Orientation::Portrait;
};

} // namespace swarf::pdf
