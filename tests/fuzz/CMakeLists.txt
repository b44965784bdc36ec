# Always compiled, so that it stays sound; linked only where libFuzzer is.
add_library(swarf_fuzz_target OBJECT fuzz_target.cpp)
target_include_directories(swarf_fuzz_target PUBLIC ..)
target_link_libraries(swarf_fuzz_target PUBLIC swarf_app)

if(SWARF_SANITIZE)
    add_executable(swarf-fuzz ../support/readers.cpp)
    target_link_libraries(swarf-fuzz PRIVATE swarf_fuzz_target)
    target_link_options(swarf-fuzz PRIVATE -fsanitize=fuzzer)
endif()
