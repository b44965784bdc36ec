#include "model/application_setup.h"
#include "support/readers.h"

#include <QCoreApplication>

#include <cstdint>

namespace {

const swarf::test::Reader* chosen = nullptr;

} // namespace

extern "C" int LLVMFuzzerInitialize(int* argc, char*** argv)
{
    static const QCoreApplication application(*argc, *argv);
    swarf::setUpApplication();
    const QByteArray name = qgetenv("SWARF_READER");
    for (const swarf::test::Reader& reader : swarf::test::readers())
        chosen = name == reader.name ? &reader : chosen;
    if (chosen == nullptr)
        qFatal("Set SWARF_READER to the name of a folder in tests/data/fuzz.");
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
    chosen->accepts(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
