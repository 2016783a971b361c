import "./markdown";
import "./orders";
