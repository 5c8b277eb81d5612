import { type ReactNode, useState } from "react";
import { OPEN_METEO_URL, PLACES_PER_MINUTE, WEATHER_YEARS } from "../../data/open-meteo.ts";
import { counted } from "../../data/wording.ts";
import { recall } from "../preferences.ts";
import { Dialog } from "./Dialog.tsx";

/** A button that says what would be sent to Open-Meteo, and asks. */
export function WeatherConsent({
  places,
  onConsent,
}: {
  places: number;
  onConsent: () => void;
}): ReactNode {
  const [isAsking, setIsAsking] = useState(false);
  const minutes = Math.floor((places - 1) / PLACES_PER_MINUTE);
  function confirm(): void {
    setIsAsking(false);
    onConsent();
  }
  return (
    <>
      <button disabled={places === 0} onClick={() => setIsAsking(true)}>
        Fetch weather…
      </button>
      {isAsking && (
        <Dialog title="Fetch weather from Open-Meteo?" onClose={() => setIsAsking(false)}>
          <p>
            Only the coordinates of {counted(places, "place")} and a range of years are sent, to{" "}
            {new URL(recall("weatherUrl") ?? OPEN_METEO_URL).host}. None of your counts or place
            names leave this machine.
          </p>
          <p>
            You get {WEATHER_YEARS} years of humidity, temperature and solar radiation.
            {minutes > 0 &&
              ` To stay within the service’s limits, this takes about ${counted(minutes, "minute")}.`}{" "}
            Free use is for non-commercial work, with credit to Open-Meteo.com (CC BY 4.0).
          </p>
          <div className="row">
            <button className="primary" onClick={confirm}>
              Send coordinates
            </button>
            <button onClick={() => setIsAsking(false)}>Cancel</button>
          </div>
        </Dialog>
      )}
    </>
  );
}
