#include "core/device/drivers.h"

#include "core/base/text.h"

namespace unbraid {

Devices Drivers::devices(const DeviceChoice& choice) const {
    return {list(Direction::Output, choice.output), list(Direction::Input, choice.input)};
}

std::unique_ptr<Stream> Drivers::open(const Route& route) const {
    // These aliases lead to the server too, but would hide from a take that its microphone is gone.
    const bool usual = QStringList{"", "default", "pulse", "pipewire"}.contains(route.device);
    const bool served = usual ? !server_.devices().of(route.direction).empty() : PulseServer::owns(route.device);
    return served ? server_.open(route) : portAudio_.open(route);
}

std::vector<Device> Drivers::list(Direction direction, const QString& chosen) const {
    std::vector<Device> all;
    const auto add = [&all](const QString& id, const QString& name) {
        QString unique = name;
        for (int number = 2; std::ranges::count(all, unique, &Device::name) > 0; ++number) {
            unique = QStringLiteral("%1 (%2)").arg(name, QString::number(number));
        }
        all.push_back({id, unique});
    };
    const Devices served = server_.devices();
    for (const Device& device : served.of(direction)) {
        add(device.id, device.name);
    }
    for (const PortAudio::Entry& entry : portAudio_.entries(direction)) {
        if (server_.found() && !entry.alias) {
            //: A sound card that is used without the desktop's sound server.
            add(entry.name, Core::tr("%1 (direct)").arg(entry.name));
        } else if (!server_.found() || entry.name == chosen) {
            add(entry.name, entry.name);
        }
    }
    return all;
}

} // namespace unbraid
