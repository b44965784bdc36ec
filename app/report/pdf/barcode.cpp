#include "report/pdf/barcode.h"

#include <zint.h>

#include <algorithm>
#include <stdexcept>

namespace swarf::pdf {
namespace {

/// ISO/IEC 15417 asks for ten white modules on each side.
constexpr int quietZone = 10;
/// A module is a whole number of dots at 300 and 600 dpi, so that a printer keeps the ratios of the bars.
constexpr double dot = 25.4 / 300;
constexpr std::size_t mostWideModules = 190;

} // namespace

bool isScannable(std::string_view content)
{
    return !content.empty() && std::ranges::all_of(content, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

Barcode code128(std::string_view content)
{
    const std::unique_ptr<zint_symbol, decltype(&ZBarcode_Delete)> symbol(ZBarcode_Create(), ZBarcode_Delete);
    if (!symbol)
        throw std::bad_alloc();
    symbol->symbology = BARCODE_CODE128;
    symbol->show_hrt = 0;
    symbol->whitespace_width = quietZone;
    symbol->scale = 0.5F; // one pixel a module
    const std::vector<unsigned char> bytes(content.begin(), content.end());
    if (ZBarcode_Encode_and_Buffer(symbol.get(), bytes.data(), static_cast<int>(bytes.size()), 0) >= ZINT_ERROR)
        throw std::runtime_error(symbol->errtxt);

    constexpr std::ptrdiff_t bytesPerPixel = 3;
    Barcode barcode;
    for (int pixel = 0; pixel < symbol->bitmap_width; ++pixel)
        barcode.modules.push_back(symbol->bitmap[bytesPerPixel * pixel] == 0);
    barcode.moduleWidth = (barcode.modules.size() <= mostWideModules ? 4 : 3) * dot;
    return barcode;
}

} // namespace swarf::pdf
