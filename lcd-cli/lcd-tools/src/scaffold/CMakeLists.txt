cmake_minimum_required(VERSION 3.20)
project(display C)

find_program(LCD_COMMAND lcd PATHS "COMMAND_FOLDER" REQUIRED)
set(MANIFEST "${CMAKE_CURRENT_SOURCE_DIR}/lcd.toml")
set(GENERATED "${CMAKE_CURRENT_BINARY_DIR}/lcd")

# The depfile names the pictures, fonts and module files, so a change to any of them counts.
add_custom_command(
  OUTPUT "${GENERATED}/lcd.c" "${GENERATED}/lcd.h" "${GENERATED}/lcd_bus.h"
  COMMAND "${LCD_COMMAND}" build "${MANIFEST}" --format c --prefix lcd -o "${GENERATED}"
          --depfile "${GENERATED}/lcd.d"
  DEPENDS "${MANIFEST}" "${LCD_COMMAND}"
  DEPFILE "${GENERATED}/lcd.d"
  VERBATIM)
add_library(screens STATIC "${GENERATED}/lcd.c")
target_include_directories(screens PUBLIC "${GENERATED}")

if(CMAKE_C_COMPILER_ID MATCHES "GNU|Clang" AND NOT MSVC)
  # What is never called is not linked, and a float that is given as a whole number is noticed.
  target_compile_options(screens PUBLIC -ffunction-sections -fdata-sections -Wfloat-conversion)
  target_link_options(screens PUBLIC "LINKER:$<IF:$<PLATFORM_ID:Darwin>,-dead_strip,--gc-sections>")
endif()

# In firmware, a file that includes lcd_bus.h takes the place of host_bus.c, and the rest stays.
add_executable(display main.c host_bus.c)
target_link_libraries(display PRIVATE screens)
target_compile_definitions(display PRIVATE "LCD_COMMAND=\"${LCD_COMMAND}\"" "LCD_MANIFEST=\"${MANIFEST}\"")

add_custom_target(show COMMAND display USES_TERMINAL)
