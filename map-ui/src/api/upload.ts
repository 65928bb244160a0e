import { probeConnection, reportStatus } from "./connection";
import { Refusal, readRefusal } from "./refusal";

/** Sends a multipart form. XMLHttpRequest, because fetch reports no upload progress. */
export function upload<T>(
  method: "POST" | "PUT",
  path: string,
  form: FormData,
  onProgress: (share: number) => void,
  signal?: AbortSignal,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open(method, `/api/v1${path}`);
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.total > 0 ? event.loaded / event.total : 0);
    request.onload = () => {
      reportStatus(request.status);
      if (request.status < 300) resolve(request.response);
      else reject(readRefusal(request.status, request.response));
    };
    request.onerror = () => {
      void probeConnection();
      // Browsers also refuse to send a file that was saved again after it was chosen.
      reject(new Refusal("The upload did not arrive. Check the connection, choose the file again and retry."));
    };
    request.onabort = () => reject(signal?.reason);
    signal?.addEventListener("abort", () => request.abort());
    onProgress(0);
    request.send(form);
  });
}
