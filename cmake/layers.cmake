# trama_layer(NAME [LEVEL flag] [USES targets...] [PRIVATE targets...]) makes src/NAME the library
# trama_NAME. Its include path holds a link to that one folder, so including a header of a layer
# that was not named fails to compile. LEVEL is for a layer whose speed matters more than its size.
# What is in a folder called geometry is built for speed in any layer.
function(trama_layer name)
  cmake_parse_arguments(layer "" "LEVEL" "USES;PRIVATE" ${ARGN})
  set(folder ${PROJECT_SOURCE_DIR}/src/${name})
  set(window ${PROJECT_BINARY_DIR}/include/${name})
  file(MAKE_DIRECTORY ${window})
  file(CREATE_LINK ${folder} ${window}/${name} SYMBOLIC)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
  set(fast ${sources})
  list(FILTER fast INCLUDE REGEX "/geometry/[^/]+$")
  list(FILTER sources EXCLUDE REGEX "/geometry/[^/]+$")
  trama_part(trama_${name} STATIC "${layer_LEVEL}" ${sources})
  if(fast)
    trama_part(trama_${name}_geometry OBJECT -O2 ${fast})
    target_sources(trama_${name} PRIVATE $<TARGET_OBJECTS:trama_${name}_geometry>)
  endif()
endfunction()

# One target of the layer that trama_layer is making.
function(trama_part target kind level)
  add_library(${target} ${kind} ${ARGN})
  target_include_directories(${target} PUBLIC ${window})
  target_link_libraries(${target} PUBLIC ${layer_USES} PRIVATE ${layer_PRIVATE})
  target_compile_options(${target} PRIVATE ${TRAMA_WARNINGS})
  # Parsing the standard headers is most of a small file's compile time, so files are compiled in
  # batches. Names in anonymous namespaces must therefore differ throughout a layer.
  set_target_properties(${target} PROPERTIES
    TRAMA_LEVEL "${level}" UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 32)
endfunction()

# trama_embed(TARGET NAME PATTERN) gives TARGET the file NAME.inc, which lists each text file that
# matches PATTERN as {"file name", "content"}.
function(trama_embed target name pattern)
  file(GLOB files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${pattern})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${files})
  set(entries "")
  foreach(path IN LISTS files)
    file(READ ${path} content)
    cmake_path(GET path FILENAME file_name)
    string(APPEND entries "{\"${file_name}\", R\"embedded(${content})embedded\"},\n")
  endforeach()
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/embedded/${name}.inc CONTENT "@entries@" @ONLY)
  target_include_directories(${target} PRIVATE ${PROJECT_BINARY_DIR}/embedded)
endfunction()
