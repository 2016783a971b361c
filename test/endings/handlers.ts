import "./kinds";
import "./steps";
