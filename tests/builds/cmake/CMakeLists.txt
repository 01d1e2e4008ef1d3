cmake_minimum_required(VERSION 3.16)
project(sum C)

find_package(FLEX 2.6 REQUIRED)
find_package(BISON 3.8 REQUIRED)

bison_target(parser parser.y ${PROJECT_BINARY_DIR}/parser.c
    DEFINES_FILE ${PROJECT_BINARY_DIR}/parser.h
    VERBOSE REPORT_FILE ${PROJECT_BINARY_DIR}/parser.output
    COMPILE_FLAGS "-Wall -Werror")
flex_target(scanner scanner.l ${PROJECT_BINARY_DIR}/scanner.c
    DEFINES_FILE ${PROJECT_BINARY_DIR}/scanner.h)
add_flex_bison_dependency(scanner parser)

add_executable(sum ${BISON_parser_OUTPUTS} ${FLEX_scanner_OUTPUTS})
target_include_directories(sum PRIVATE ${PROJECT_BINARY_DIR})
