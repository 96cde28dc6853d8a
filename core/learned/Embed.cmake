# cmake -DNAME=function -DINPUT=file -DOUTPUT=source -P Embed.cmake
#
# Writes a function of embedded.h that returns the file as big-endian 64-bit words, which compile far faster than bytes.
file(READ ${INPUT} digits HEX)
string(REGEX REPLACE "(................)" "0x\\1,\n" words "${digits}")
file(WRITE ${OUTPUT} "#include \"core/learned/embedded.h\"

std::span<const std::uint64_t> unbraid::learned::${NAME}() {
static const std::uint64_t words[] = {
${words}};
return words;
}
")
