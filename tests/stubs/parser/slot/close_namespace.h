} /* namespace yy */
