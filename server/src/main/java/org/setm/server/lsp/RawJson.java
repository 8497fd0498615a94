package org.setm.server.lsp;

import com.google.gson.JsonParser;
import com.google.gson.TypeAdapter;
import com.google.gson.annotations.JsonAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;

/** JSON that goes to the client as it is. Passed through Gson's tree, it would lose its nulls. */
@JsonAdapter(RawJson.Adapter.class)
record RawJson(String text) {
  static final class Adapter extends TypeAdapter<RawJson> {
    @Override
    public void write(JsonWriter out, RawJson json) throws IOException {
      out.jsonValue(json.text.strip());
    }

    @Override
    public RawJson read(JsonReader in) {
      return new RawJson(JsonParser.parseReader(in).toString());
    }
  }
}
