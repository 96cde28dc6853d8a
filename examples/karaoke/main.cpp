// Makes a karaoke track from a song and a take of someone singing along with it.
#include <iostream>
#include <unbraid.h>

int main(int argc, char** argv) {
    if (argc != 4) {
        std::cerr << "Usage: karaoke SONG TAKE OUTPUT.wav\n";
        return 2;
    }
    try {
        unbraid::Separation separation(unbraid::readSound(argv[1]));
        separation.addGuide("voice", unbraid::readSound(argv[2]));
        separation.run();
        unbraid::writeSound(argv[3], separation.stem("rest"));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
