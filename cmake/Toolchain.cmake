set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()

if(NOT MSVC)
    # -O1 builds much faster than -O2, and every speed target is met with it.
    set(CMAKE_CXX_FLAGS_RELEASE "-O1 -DNDEBUG")
    # Aggregates are built with designated initialisers, which leave the other members at their defaults.
    add_compile_options(-Wall -Wextra -Wpedantic -Wnon-virtual-dtor -Wno-missing-field-initializers)
    # An index out of range or an empty optional stops the program rather than giving a wrong number.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
    if(SWARF_WARNINGS_AS_ERRORS)
        add_compile_options(-Werror)
    endif()
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU")
    # GCC 12 reports std::optional and std::string members that are in fact initialised.
    add_compile_options(-Wno-maybe-uninitialized)
    find_program(CCACHE ccache)
    if(CCACHE)
        # With these settings a second checkout hits the cache, precompiled headers included.
        set(CMAKE_CXX_COMPILER_LAUNCHER env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1 CCACHE_DEPEND=1 CCACHE_INODECACHE=1
            CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE})
        add_compile_options(-fpch-preprocess)
    endif()
    find_program(MOLD mold)
    if(MOLD AND CMAKE_CXX_COMPILER_VERSION VERSION_GREATER_EQUAL 12.1)
        add_link_options(-fuse-ld=mold -Wl,--as-needed)
    endif()
endif()

if(SWARF_SANITIZE)
    set(CMAKE_CXX_FLAGS_RELEASE "-O0 -gline-tables-only -DNDEBUG")
    add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
    add_link_options(-fsanitize=address,undefined -fuse-ld=mold)
endif()

set(SWARF_STANDARD_HEADERS
    <algorithm> <array> <cmath> <functional> <map> <memory> <numbers> <numeric> <optional> <span> <string> <variant>
    <vector>)

# Every .cpp under the current folder except a main.cpp: adding a file needs no change here.
function(swarf_sources variable)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${ARGN})
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    set(${variable} ${sources} PARENT_SCOPE)
endfunction()

# Runs moc on the headers that need it. AUTOMOC would put them all in one file, rebuilt whenever any changes.
function(swarf_moc target)
    file(GLOB_RECURSE headers CONFIGURE_DEPENDS *.h)
    foreach(header ${headers})
        file(STRINGS ${header} marked REGEX "^ *Q_OBJECT" LIMIT_COUNT 1)
        if(marked)
            file(RELATIVE_PATH include ${CMAKE_CURRENT_SOURCE_DIR} ${header})
            string(MAKE_C_IDENTIFIER ${include} name)
            set(output ${CMAKE_CURRENT_BINARY_DIR}/moc_${name}.cpp)
            add_custom_command(OUTPUT ${output} COMMAND Qt6::moc -f${include} ${header} -o ${output} DEPENDS ${header})
            target_sources(${target} PRIVATE ${output})
        endif()
    endforeach()
endfunction()
