# Built with the tests so that they stay sound, but never run by them: a timing proves nothing on a busy machine.
swarf_sources(sources *.cpp)
list(FILTER sources EXCLUDE REGEX "/baselines/")
add_executable(swarf-benchmarks main.cpp ${sources})
target_include_directories(swarf-benchmarks PRIVATE ..)
target_link_libraries(swarf-benchmarks PRIVATE swarf_ui Qt6::Test)
target_precompile_headers(swarf-benchmarks PRIVATE ${SWARF_STANDARD_HEADERS} <QApplication> <QTemporaryDir> <QTest> <QWidget>)

foreach(baseline empty_core empty_window)
    add_executable(${baseline} baselines/${baseline}.cpp)
    add_dependencies(swarf-benchmarks ${baseline})
endforeach()
target_link_libraries(empty_core PRIVATE Qt6::Core)
target_link_libraries(empty_window PRIVATE Qt6::Widgets)
add_dependencies(swarf-benchmarks swarf swarf-cli)

add_custom_target(benchmark COMMAND swarf-benchmarks USES_TERMINAL)
