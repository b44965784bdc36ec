find_package(GTest REQUIRED)
find_package(Qt6 REQUIRED COMPONENTS Test)

swarf_sources(sources support/*.cpp)
add_library(swarf_test_support STATIC ${sources} support/main.cpp)
target_include_directories(swarf_test_support PUBLIC .)
target_link_libraries(swarf_test_support PUBLIC swarf_app Qt6::Widgets GTest::gtest)
target_precompile_headers(swarf_test_support PRIVATE ${SWARF_STANDARD_HEADERS} <gtest/gtest.h> <QStringList> <QTemporaryDir>)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS SWARF_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
# Optimising a test costs more time than it saves.
target_compile_options(swarf_test_support PUBLIC $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>)

# One program for each layer. Tests of core that need files or fonts use the support library too.
foreach(layer core app)
    swarf_sources(sources ${layer}/*.cpp)
    add_executable(${layer}_tests ${sources})
    target_link_libraries(${layer}_tests PRIVATE swarf_test_support)
    target_precompile_headers(${layer}_tests REUSE_FROM swarf_test_support)
    add_test(NAME ${layer} COMMAND ${layer}_tests --gtest_brief=1)
endforeach()
# The second process of the tests that kill a writer or run two at once.
add_executable(store_writer writer/main.cpp)
target_link_libraries(store_writer PRIVATE swarf_app)
add_dependencies(app_tests swarf-cli store_writer)

swarf_sources(sources ui/*.cpp)
add_executable(ui_tests ${sources})
target_link_libraries(ui_tests PRIVATE swarf_test_support swarf_ui Qt6::Test)
target_precompile_headers(ui_tests PRIVATE ${SWARF_STANDARD_HEADERS} <gtest/gtest.h> <QAbstractButton> <QApplication>
    <QComboBox> <QDialog> <QLabel> <QLineEdit> <QTableView> <QTemporaryDir> <QTest>)
add_test(NAME ui COMMAND ui_tests --gtest_brief=1)

add_subdirectory(benchmarks)
add_subdirectory(fuzz)
