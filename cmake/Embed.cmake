# cmake -DINPUT=file -DOUTPUT=source -DHEADER=header -DNAME=function -P Embed.cmake
#
# Writes a function that returns the file as big-endian 64-bit words, which compile far faster than bytes.
file(READ ${INPUT} digits HEX)
string(LENGTH "${digits}" length)
math(EXPR missing "(16 - ${length} % 16) % 16")
string(REPEAT 0 ${missing} padding)
string(REGEX REPLACE "(................)" "0x\\1,\n" words "${digits}${padding}")
file(WRITE ${OUTPUT} "#include \"${HEADER}\"

std::span<const std::uint64_t> ${NAME}() {
static const std::uint64_t words[] = {
${words}};
return words;
}
")
