import "./cycles";
import "./echo";
import "./fresh";
import "./lists";
import "./reactive";
import "./sequences";
import "./service";
import "./spring";
