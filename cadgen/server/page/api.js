export async function post(route, body, signal) {
  const response = await fetch(`api/${route}`, { method: "POST", body, signal }).catch((error) => {
    throw signal?.aborted ? error : new Error("cadgen does not answer. Is `cadgen serve` still running?");
  });
  if (!response.ok) throw new Error((await response.json()).error);
  return response;
}

// Sends requests of one kind. Starting one aborts the one before, so a stale answer never replaces a newer one.
export class Latest {
  #current = new AbortController();

  cancel() {
    this.#current.abort();
  }

  start(delay, ask, answered, failed) {
    this.cancel();
    const { signal } = (this.#current = new AbortController());
    setTimeout(async () => {
      if (signal.aborted) return;
      const outcome = await ask(signal).then((answer) => () => answered(answer), (error) => () => failed(error));
      if (!signal.aborted) outcome();
    }, delay);
  }
}

// Reads a streamed response. Its last line is the answer, and the lines before that report progress.
export async function withProgress(response, advance) {
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let rest = ""; ; ) {
    const { value, done } = await reader.read();
    if (done) throw new Error("The server's answer was cut short. Is `cadgen serve` still running?");
    const lines = (rest + value).split("\n");
    rest = lines.pop();
    for (const message of lines.map((line) => JSON.parse(line))) {
      if (message.error) throw new Error(message.error);
      if (!message.total) return message;
      advance(message.done / message.total);
    }
  }
}
