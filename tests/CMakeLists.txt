find_package(GTest REQUIRED)
find_package(rapidcheck REQUIRED)
find_package(MPI REQUIRED COMPONENTS CXX)
find_package(fmt REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(VTK 9 REQUIRED COMPONENTS CommonCore CommonDataModel CommonExecutionModel IOXML)
include(GoogleTest)

# Lets Open MPI, versions 4 and 5, run as root and with more ranks than cores. Tests run side by side, so a rank that
# waits must give up its core. They need no network, and probing for one takes a second.
set(environment OMPI_ALLOW_RUN_AS_ROOT=1 OMPI_ALLOW_RUN_AS_ROOT_CONFIRM=1 OMPI_MCA_rmaps_base_oversubscribe=1
                PRTE_MCA_rmaps_default_mapping_policy=:oversubscribe OMPI_MCA_mpi_yield_when_idle=1
                OMPI_MCA_hwloc_base_binding_policy=none PRTE_MCA_hwloc_default_binding_policy=none OMPI_MCA_pml=ob1
                OMPI_MCA_btl=^ofi,uct,openib,tcp RC_PARAMS=seed=20)

add_library(test_settings INTERFACE)
target_include_directories(test_settings INTERFACE .)
target_compile_definitions(test_settings INTERFACE SOURCE_DIR="${PROJECT_SOURCE_DIR}")
target_precompile_headers(test_settings INTERFACE ${common_headers} <gmock/gmock.h>)
target_link_libraries(test_settings INTERFACE radconv_flags GTest::gtest GTest::gmock fmt::fmt)

# Units and orders of accuracy call the library, on however many ranks they are given.
file(GLOB library_tests CONFIGURE_DEPENDS unit/*.cpp order/*.cpp)
add_executable(library_tests support/main.cpp ${library_tests})
target_compile_options(library_tests PRIVATE -O1)
target_link_libraries(library_tests PRIVATE test_settings radconv_core rapidcheck)

function(add_library_test name ranks filter)
  add_test(NAME ${name} COMMAND ${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG} ${ranks} $<TARGET_FILE:library_tests>
                                --gtest_filter=${filter})
  set_tests_properties(${name} PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 900 PROCESSORS ${ranks})
endfunction()
add_library_test(units 1 "-Order*")
add_library_test(order_of_accuracy 2 "Order*")
foreach(ranks 2 3 4 6)
  add_library_test(units_on_${ranks}_ranks ${ranks} "Parallel*")
endforeach()

# Whole runs start the program as a user does.
file(GLOB run_tests CONFIGURE_DEPENDS runs/*.cpp)
add_executable(run_tests support/job.cpp ${run_tests})
target_compile_options(run_tests PRIVATE -O0)
add_dependencies(run_tests radconv)
list(JOIN environment " " environment_words)
target_compile_definitions(run_tests PRIVATE PROGRAM="$<TARGET_FILE:radconv>" ENVIRONMENT="${environment_words}"
                                             CMAKE="${CMAKE_COMMAND}" BUILD_DIR="${PROJECT_BINARY_DIR}"
                                             LAUNCHER="${MPIEXEC_EXECUTABLE} ${MPIEXEC_NUMPROC_FLAG}")
target_link_libraries(run_tests PRIVATE test_settings GTest::gtest_main nlohmann_json::nlohmann_json VTK::CommonCore
                                        VTK::CommonDataModel VTK::CommonExecutionModel VTK::IOXML)
gtest_discover_tests(run_tests DISCOVERY_MODE PRE_TEST NO_PRETTY_VALUES PROPERTIES TIMEOUT 1800)

# Its runs are small, so one rank beside the other tests is quicker than two. The cost makes it start first.
add_test(NAME validation_suite COMMAND radconv validate --overwrite)
set_tests_properties(validation_suite PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1800 COST 1000)
add_test(NAME architecture COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/architecture.py)
add_test(NAME mutations_match COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/stress/mutations.py --match)
add_test(NAME random_kills COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/stress/kills.py $<TARGET_FILE:radconv> --kills 15)
add_test(NAME random_cases COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/stress/random_cases.py $<TARGET_FILE:radconv>)
set_tests_properties(random_cases random_kills PROPERTIES ENVIRONMENT "${environment}" TIMEOUT 1800 PROCESSORS 2)
