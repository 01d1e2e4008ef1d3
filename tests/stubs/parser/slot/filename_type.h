typedef const std::string filename_type;
