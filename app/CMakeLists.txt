swarf_sources(sources *.cpp)
list(FILTER sources EXCLUDE REGEX "/zip_(archive|packing)\\.cpp$")
add_library(swarf_app STATIC ${sources})
target_include_directories(swarf_app PUBLIC .)
target_link_libraries(swarf_app
    PUBLIC swarf_core Qt6::Core Qt6::Gui
    PRIVATE Qt6::Sql Qt6::Svg nlohmann_json::nlohmann_json)
target_include_directories(swarf_app SYSTEM PRIVATE ${ZINT_INCLUDE_DIR} ${DXFLIB_INCLUDE_DIR} ${CSV_INCLUDE_DIR})
target_link_libraries(swarf_app PRIVATE ${ZINT_LIBRARY} ${DXFLIB_LIBRARY} ${CSV_LIBRARY})
find_package(SQLite3 REQUIRED)
target_link_libraries(swarf_app PRIVATE SQLite::SQLite3)
target_include_directories(swarf_app SYSTEM PRIVATE ${YAML_INCLUDE_DIR})
target_link_libraries(swarf_app PRIVATE ${YAML_LIBRARY})
target_compile_definitions(swarf_app PRIVATE SWARF_VERSION="${PROJECT_VERSION}")
target_precompile_headers(swarf_app PRIVATE ${SWARF_STANDARD_HEADERS} <QCoreApplication> <QHash> <QPainter> <QStringList>)
swarf_moc(swarf_app)

# QuaZip brings Qt 5's compatibility headers with it, so only these files can see it.
find_package(QuaZip-Qt6 REQUIRED)
add_library(swarf_zip OBJECT exchange/table/zip_archive.cpp exchange/table/zip_packing.cpp)
target_include_directories(swarf_zip PRIVATE .)
target_link_libraries(swarf_zip PRIVATE swarf_core QuaZip::QuaZip)
target_sources(swarf_app PRIVATE $<TARGET_OBJECTS:swarf_zip>)
target_link_libraries(swarf_app INTERFACE $<LINK_ONLY:QuaZip::QuaZip>)

# Everything under resources/ is compiled in, as ":/<its path there>".
file(GLOB_RECURSE resources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/*)
qt_add_resources(swarf_app swarf PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${resources})

add_executable(swarf-cli cli/main.cpp)
target_link_libraries(swarf-cli PRIVATE swarf_app)
