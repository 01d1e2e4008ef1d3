cmake_minimum_required(VERSION 3.16)
project(sum CXX)

find_package(FLEX 2.6 REQUIRED)
find_package(BISON 3.8 REQUIRED)

bison_target(parser parser.yy ${PROJECT_BINARY_DIR}/parser.cc
    DEFINES_FILE ${PROJECT_BINARY_DIR}/parser.hh
    COMPILE_FLAGS "-Wall -Werror")
flex_target(scanner scanner.ll ${PROJECT_BINARY_DIR}/scanner.cc)
add_flex_bison_dependency(scanner parser)

add_executable(sum ${BISON_parser_OUTPUTS} ${FLEX_scanner_OUTPUTS})
target_include_directories(sum PRIVATE ${PROJECT_BINARY_DIR} ${FLEX_INCLUDE_DIRS})
target_compile_options(sum PRIVATE -Wall -Wextra -Werror)
