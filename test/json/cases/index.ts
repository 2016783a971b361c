import "./beans";
import "./table";
import "./times";
