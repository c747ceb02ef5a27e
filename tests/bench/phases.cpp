// Usage: phases FILE [QUESTION OPTIONS]…    Asks each question in turn, and prints the milliseconds that it took.
#include <chrono>
#include <filesystem>
#include <fstream>
#include <iostream>

#include "api/session.hpp"

int main(int argumentCount, char** arguments) {
  if (argumentCount % 2 != 0) return 2;
  gtes::Session session;
  const std::span<char> room = session.addSource("", std::filesystem::file_size(arguments[1]));
  std::ifstream(arguments[1], std::ios::binary).read(room.data(), static_cast<std::streamsize>(room.size()));
  for (int index = 2; index < argumentCount; index += 2) {
    const auto start = std::chrono::steady_clock::now();
    const std::string reply = session.ask(arguments[index], arguments[index + 1]);
    std::cout << std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start).count() << '\n';
    if (!reply.starts_with("{\"value\"")) {
      std::cerr << reply << '\n';
      return 1;
    }
  }
}
